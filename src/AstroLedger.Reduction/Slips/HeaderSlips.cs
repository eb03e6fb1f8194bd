using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>The slips that spoil a whole session: its date, its zone, and the signs of its position.</summary>
internal static class HeaderSlips
{
    /// <summary>How much better the session must fit, in −2 ln of the likelihood: odds of a thousand to one.</summary>
    private const double Convincing = 14;

    /// <summary>What each sight that is left out adds to that.</summary>
    private const double PerMisfit = 12;

    /// <summary>The finding of the one slip that makes the whole session fit, if something is amiss and there is one.</summary>
    public static Finding? Explain(Reduced session)
    {
        static bool IsAmiss(Finding finding) => Weight(finding) > 0 || finding.Code is Codes.SetSpread or Codes.SightsDisagree;
        static bool IsAstray(Finding finding) => finding.Severity == Severity.Error || finding.Code == Codes.FarFromGuess;
        if (!session.Solution.Screening.HasPattern() && !session.Findings.Any(IsAmiss))
        {
            return null;
        }

        var (read, before) = (session.Model.Read, Badness(session));
        var best = (
            from slip in Candidates(read)
            where slip.Rarity < before - Convincing
            let trial = slip.ApplyTo(read.Book) is { } amended ? session.Again(amended) : null
            where trial is not null && Misfit(trial.Solution) < before - Convincing && !trial.Findings.Any(IsAstray)
            let badness = Badness(trial) + slip.Rarity
            where badness < before - Convincing
            orderby badness
            select slip).FirstOrDefault();
        return best is null ? null : new Finding(
            "header-slip",
            Severity.Error,
            [best.Amendments[0].Line],
            $"The readings do not fit the header. Probably {best.Words}: did you mean {best.Proposal()}? With that they do.")
        {
            Cause = best.Cause,
            Amendments = best.Amendments,
        };
    }

    /// <summary>The part of the badness that needs no checks, and that is enough to condemn most trials.</summary>
    private static double Misfit(Solution solution) =>
        Math.Max(0, solution.Screening.DegreesOfFreedom) * 2 * Math.Log(solution.Screening.Scale)
        + solution.Measures.Count(measure => measure.IsMisfit) * PerMisfit;

    private static double Badness(Reduced session) =>
        Misfit(session.Solution)
        + session.Findings.DistinctBy(finding => finding.Code).Sum(Weight)
        + 2 * Math.Min(1, Plausibility.Excess(session.Model, session.Solution));

    private static double Weight(Finding finding) => finding.Code switch
    {
        Codes.BelowHorizon => 60,
        Codes.FarFromGuess or Codes.ClockAgainstAltitudes => 25,
        Codes.Impossible => 5,
        _ => 0,
    };

    private static IEnumerable<Slip> Candidates(Observations read)
    {
        var book = read.Book;
        if (book.Get(Fields.Date) is { } date)
        {
            yield return Dates(book, "a date a day out", 0, day => day.PlusDays(1));
            yield return Dates(book, "a date a day out", 0, day => day.PlusDays(-1));
            yield return Dates(book, "a wrong year", 6, day => day.PlusYears(1));
            if (date.Day <= 12 && date.Day != date.Month)
            {
                static LocalDate Swapped(LocalDate day) => day.Day <= 12 ? new LocalDate(day.Year, day.Day, day.Month, day.Calendar) : day;
                yield return Dates(book, "day and month swapped", 3, Swapped);
            }
        }

        if (TimeScale.OffsetSeconds(read.Scale.Name) is { } offset)
        {
            var keeps = new Amendment(read.LineOf(Fields.ClockKeeps), null, Fields.ClockKeeps.Name, "");
            Slip Zone(string words, double rarity, int seconds) =>
                new("zone", words, rarity, [keeps with { Value = TimeScale.OffsetName(seconds) }]);
            yield return Zone("a zone an hour out", 0, offset + 3600);
            yield return Zone("a zone an hour out", 0, offset - 3600);
            yield return offset == 0 ? Zone("a zone left out", 3, 3600 * (int)Math.Round(read.Guess.Longitude.Signed().Degrees / 15))
                : Zone("the zone's sign", 2, -offset);
            yield return Zone("a zone for UTC", 3, 0);
            yield return Zone("the other half of the day", 3, offset + (offset > 0 ? -43_200 : 43_200));
        }

        if (book.Find(Fields.Longitude) is { } longitude && -Fields.Longitude.Value(longitude.Value) is var mirrored)
        {
            yield return Sign("east-west", mirrored < Zero ? "east for west" : "west for east", longitude, mirrored, "EW");
        }

        if (book.Find(Fields.Latitude) is { } latitude && -Fields.Latitude.Value(latitude.Value) is var opposite)
        {
            yield return Sign("north-south", opposite < Zero ? "north for south" : "south for north", latitude, opposite, "NS");
        }
    }

    private static Slip Sign(string cause, string words, HeaderLine line, Angle value, string letters)
    {
        var written = $"{AngleFormat.Booked(value, 2)} {letters[value < Zero ? 1 : 0]}";
        return new Slip(cause, words, 0, [new Amendment(line.Line, null, line.Key, written)]);
    }

    /// <summary>The header's date, and with it every date in the tables of sights and signals.</summary>
    private static Slip Dates(FieldBook book, string words, double rarity, Func<LocalDate, LocalDate> change)
    {
        string Changed(WrittenDate date, int line)
        {
            var day = change(Days.Date(Dial.Day(book, date, line)).WithCalendar(Dial.CalendarOf(book)));
            return new WrittenDate(day.Year, day.Month, day.Day).ToString();
        }

        var header = book.Find(Fields.Date)!;
        return new Slip("date", words, rarity,
        [
            new Amendment(header.Line, null, header.Key, Changed(Fields.Date.Value(header.Value), header.Line)),
            .. book.Rows.Where(row => row.Has(Fields.Date))
                .Select(row => new Amendment(row.Line, Fields.Date.Name, null, Changed(row.Get(Fields.Date)!.Value, row.Line))),
        ]);
    }
}
