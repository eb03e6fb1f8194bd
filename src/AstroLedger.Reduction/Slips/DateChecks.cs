using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Slips;

/// <summary>
/// Looks for a date that is a day out where the sights cannot show it, as with Polaris, a compass or the Sun alone. The
/// booking device's time or an approximate azimuth may tell. Where neither does, a note says what a day would cost.
/// </summary>
internal static class DateChecks
{
    /// <summary>The code of the note that nothing checks the date.</summary>
    public const string Unchecked = "date-unchecked";

    /// <summary>The code of the finding that a value known from elsewhere fits another date.</summary>
    public const string DayOut = "date-a-day-out";

    /// <summary>A sight that is booked live reaches the device within this time.</summary>
    private const double BookingDelayDays = 0.5 / 24;

    /// <summary>A sight that is booked within this time of its instant cannot be a day out.</summary>
    private const double SameDayDays = 0.25;

    private const double Sigmas = 3;

    /// <summary>An approximate azimuth that is written to the second may still be geodetic, or an old one.</summary>
    private const double LeastAzimuthToleranceArcsec = 5;

    /// <summary>No map or compass gives an azimuth further out than this.</summary>
    private const double GrossAzimuthArcsec = 3 * 3600;

    /// <summary>The result, with the findings on its date.</summary>
    public static SessionResult AddTo(SessionResult result, SolvedSession session)
    {
        // An error that is known already explains any misfit better.
        var isSound = result.Findings.All(finding => finding.Severity < Severity.Error);
        var byDevice = DaysByDevice(session.Model);
        var shifts = isSound && byDevice.Count == 0 ? DayShift.FindUnnoticed(session) : [];
        var azimuths = CompareAzimuths(session.Model.Observations, isSound ? result.Azimuths ?? [] : [], shifts);

        List<Finding> findings =
        [
            .. CheckDevice(session.Model.Observations, byDevice),
            .. azimuths.SelectMany(azimuth => CheckAzimuth(session.Model.Observations, azimuth)),
        ];
        if (shifts.Count > 0 && azimuths.TrueForAll(azimuth => azimuth.DaysToFit is null))
        {
            findings.Add(NoteCost(session.Model.Observations, shifts));
        }

        return result with { Findings = Finding.Ranked([.. result.Findings, .. findings]) };
    }

    /// <summary>A finding on the date's line, which offers to move the book by some days.</summary>
    /// <param name="evidence">The sentences that come before the offer.</param>
    public static Finding OfferDate(
        Observations observations, int days, Severity severity, string code, string evidence)
    {
        var finding = new Finding(code, severity, [DateLine(observations)], evidence) { Cause = "date" };
        if (observations.Book.Find(Fields.Date) is null)
        {
            return finding;
        }

        var slip = HeaderSlipCandidates.ShiftDates(observations.Book, days);
        return finding with { Message = $"{evidence} Did you mean {slip.Proposal()}?", Amendments = slip.Amendments };
    }

    private static int DateLine(Observations observations)
    {
        var book = observations.Book;
        return book.Find(Fields.Date)?.Line ?? book.Rows.First(row => row.Has(Fields.Date)).Line;
    }

    /// <summary>
    /// For each sight that was booked live, the days from its instant to the device's: 0, 1 or −1. A book that was
    /// typed in later has no such sights.
    /// </summary>
    private static List<(int Line, int Days)> DaysByDevice(ForwardModel model)
    {
        var sights = new List<(int Line, int Days)>();
        if (model.Observations.Book.DeviceTimes is not { } deviceTimes)
        {
            return sights;
        }

        foreach (var pointing in model.Pointings)
        {
            if (pointing.Sight is { Time: not null, Verdict: not Verdict.Rejected }
                && deviceTimes.TryGetValue(pointing.Sight.Line, out var bookedAt))
            {
                var delayDays = (bookedAt - CalendarDates.ToTheSecond(pointing.Day)).TotalDays;
                if (Math.Abs(delayDays) < SameDayDays || Math.Abs(Math.Abs(delayDays) - 1) < BookingDelayDays)
                {
                    sights.Add((pointing.Sight.Line, (int)Math.Round(delayDays)));
                }
            }
        }

        return sights;
    }

    private static IEnumerable<Finding> CheckDevice(Observations observations, List<(int Line, int Days)> sights)
    {
        const string Code = "date-against-device";
        var misdated = sights.FindAll(sight => sight.Days != 0);
        if (misdated is not [var first, ..])
        {
            yield break;
        }

        var when = first.Days > 0 ? "later" : "earlier";
        var evidence = $"By the device that booked them, the sights were taken a day {when} than the date says.";
        if (sights.TrueForAll(sight => sight.Days == first.Days))
        {
            yield return OfferDate(observations, first.Days, Severity.Error, Code, evidence);
        }
        else
        {
            var message = $"{evidence} Give the first of them its date.";
            yield return Finding.Error(Code, misdated.Select(sight => sight.Line), message) with { Cause = "date" };
        }
    }

    private static List<AzimuthComparison> CompareAzimuths(
        Observations observations, IReadOnlyList<MarkAzimuth> azimuths, List<DayShift> shifts)
    {
        var book = observations.Book;
        var comparisons = new List<AzimuthComparison>();
        foreach (var azimuth in azimuths)
        {
            if (book.Find(Fields.ApproximateAzimuth, azimuth.Mark) is not { } line)
            {
                continue;
            }

            var approximate = book.FromNorth(Fields.ApproximateAzimuth.Value(line.Value))!.Value;
            var missArcsec = (azimuth.Angle - approximate).Signed().Arcseconds;
            var stepArcsec = 2 * line.Value.HalfStepArcsec(3600, 1800, 600, 360, 60) ?? LeastAzimuthToleranceArcsec;
            var toleranceArcsec = stepArcsec + Sigmas * azimuth.TotalSigmaArcsec;
            var ownShift = shifts.Find(shift => shift.Quantity.Mark == azimuth.Mark);
            var days = ownShift?.DaysToFit(missArcsec, toleranceArcsec);
            comparisons.Add(new AzimuthComparison(azimuth.Mark, line.Line, missArcsec, toleranceArcsec, days));
        }

        return comparisons;
    }

    private static IEnumerable<Finding> CheckAzimuth(Observations observations, AzimuthComparison azimuth)
    {
        var missArcsec = Math.Abs(azimuth.MissArcsec);
        var miss = $"The azimuth of {azimuth.Mark} is {Figures.Size(missArcsec)} from the approximate one";
        if (azimuth.DaysToFit is { } days and not 0)
        {
            yield return OfferDate(
                observations, days, Severity.Warning, DayOut, $"{miss}, which is what a date a day out would make it.");
        }
        else if (missArcsec > azimuth.ToleranceArcsec)
        {
            yield return Finding.WarningIf(
                missArcsec > GrossAzimuthArcsec, "far-from-approximate-azimuth", [azimuth.Line], $"{miss}.");
        }
    }

    private static Finding NoteCost(Observations observations, List<DayShift> shifts)
    {
        var costs = shifts.Select(
            shift => $"{FindingCodes.QuantityName(shift.Quantity)} by {Figures.Size(Math.Abs(shift.Arcsec))}");
        return Finding.Note(
            Unchecked,
            [DateLine(observations)],
            $"Nothing checks the date. If it is a day out, that moves {string.Join(" and ", costs)}.");
    }

    /// <param name="Line">That of the approximate azimuth.</param>
    private sealed record AzimuthComparison(
        string Mark, int Line, double MissArcsec, double ToleranceArcsec, int? DaysToFit);
}
