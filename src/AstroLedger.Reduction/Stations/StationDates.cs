using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Slips;

namespace AstroLedger.Reduction.Stations;

/// <summary>Checks the dates that sessions cannot check themselves against the station's other sessions.</summary>
internal static class StationDates
{
    private const double Sigmas = 3;

    /// <summary>Sound nights differ by this much through the air alone, whatever their stated errors.</summary>
    private const double LeastToleranceArcsec = 3;

    /// <summary>Sessions that begin within this time of each other may well have copied one wrong date.</summary>
    private const double SameNightDays = 0.5;

    /// <summary>
    /// The same sessions. One that the others bear out loses its note on the date, and one that fits them only on
    /// another day has a finding in its place.
    /// </summary>
    /// <param name="elsewhere">Further sessions to compare with, such as those of the other occupations.</param>
    public static List<FinishedSession> Check(
        List<FinishedSession> finished, IEnumerable<FinishedSession>? elsewhere = null)
    {
        var witnesses = finished.Concat(elsewhere ?? []).Where(other => other.Counts && !other.HasError).ToList();
        return finished.ConvertAll(session => Check(session, witnesses));
    }

    private static FinishedSession Check(FinishedSession session, List<FinishedSession> witnesses)
    {
        var result = session.Outcome.Result;
        if (result?.Findings.FirstOrDefault(finding => finding.Code == DateChecks.Unchecked) is not { } note)
        {
            return session;
        }

        var votes = CollectVotes(session, witnesses);
        var tally = votes.GroupBy(vote => vote.Days).OrderByDescending(same => same.Count()).ToList();
        if (tally.Count == 0)
        {
            return session;
        }

        // The date stands unless more sessions speak for another.
        var best = tally[0].ToList();
        var isConfirmed = votes.Count(vote => vote.Days == 0) == best.Count;
        var findings = result.Findings.Where(finding => finding != note).ToList();
        if (!isConfirmed)
        {
            findings.Add(Report(session, best));
        }

        var outcome = session.Outcome with { Result = result with { Findings = Finding.Ranked(findings) } };
        return session with { Outcome = outcome };
    }

    /// <summary>For each other session that can tell, the days by which this one's date must move to fit it.</summary>
    private static List<Vote> CollectVotes(FinishedSession session, List<FinishedSession> witnesses)
    {
        var shifts = new Lazy<List<DayShift>>(() => DayShift.FindUnnoticed(session.Solved!));
        var votes =
            from other in witnesses
            where other.Outcome.Id != session.Outcome.Id
            from own in session.Outcome.Result!.Estimates()
            from theirs in other.Outcome.Result!.Estimates()
            where Names.Same(own.Quantity.Key, theirs.Quantity.Key)
            where own.Quantity != Quantity.Compass || Names.Same(InstrumentOf(session), InstrumentOf(other))
            let missArcsec = (own.Value.Angle - theirs.Value.Angle).Signed().Arcseconds
            let toleranceArcsec = Math.Max(
                LeastToleranceArcsec, Sigmas * double.Hypot(own.Value.TotalSigmaArcsec, theirs.Value.TotalSigmaArcsec))
            let ownShift = shifts.Value.Find(shift => shift.Quantity == own.Quantity)
            let days = ownShift?.DaysToFit(missArcsec, toleranceArcsec)
            where days is not null && (days != 0 || !AreOfOneNight(session, other))
            select new Vote(other.Outcome.Id, days.Value, own.Quantity, missArcsec);
        return [.. votes.DistinctBy(vote => vote.Witness)];
    }

    /// <summary>Against one other session, either date may be the wrong one.</summary>
    private static Finding Report(FinishedSession session, List<Vote> votes)
    {
        var first = votes[0];
        var isOutvoted = votes.Count > 1;
        var others = isOutvoted ? $"{votes.Count} other sessions" : "another session";
        var suspect = isOutvoted ? "this date is" : "this date or the other's is";
        var evidence = $"This session puts {FindingCodes.QuantityName(first.Quantity)} "
            + $"{Figures.Size(Math.Abs(first.MissArcsec))} from {others} at the station. "
            + $"They agree if {suspect} a day out.";
        var severity = isOutvoted ? Severity.Error : Severity.Warning;
        return DateChecks.OfferDate(session.Session.Observations, first.Days, severity, DateChecks.DayOut, evidence);
    }

    private static string InstrumentOf(FinishedSession session) =>
        session.Session.Observations.Book.Text(Fields.Instrument) ?? "";

    private static bool AreOfOneNight(FinishedSession session, FinishedSession other) =>
        session.Session.Observations.Days?.First - other.Session.Observations.Days?.First
            is > -SameNightDays and < SameNightDays;

    private sealed record Vote(Guid Witness, int Days, Quantity Quantity, double MissArcsec);
}
