namespace AstroLedger.Reduction;

/// <summary>
/// Reduces the readings that a timetable would give, to learn how its errors propagate. The weights, the effects and the budget
/// are thus those of the reduction that the real readings will get.
/// </summary>
internal sealed class Rehearsal
{
    public const string Azimuth = "azimuth";

    public Rehearsal(Timetable timetable)
    {
        var instrument = timetable.Scheme.Instrument;
        var read = new Observations(new PlannedBook(timetable).Faultless()) { RehearsedTimingSeconds = instrument.TimingSigmaSeconds };
        var reduced = new Reduced(read, timetable.Scheme.Sky.Constants, null, KnownPosition.None);
        var (solution, budget) = (reduced.Solution, new ErrorBudget(reduced.Model, reduced.Solution, KnownPosition.None));
        ExpectedError Expect(Determination value)
        {
            var more = value.Mark is not null ? MarkInAzimuth(read, instrument.DirectionSigmaArcsec!.Value)
                : solution.Fix is not null ? TimingInFix(solution, value.Quantity, 15 * instrument.TimingSigmaSeconds)
                : 0;
            var sigma = double.Hypot(value.ExpectedArcsec, more);
            var estimate = budget.Of(value with { SigmaArcsec = null, ExpectedArcsec = sigma });
            return new ExpectedError(value.Mark is null ? value.Quantity : Azimuth, sigma, estimate.TotalSigmaArcsec, estimate.Budget);
        }

        Errors = [.. solution.Values.Select(Expect)];
        Findings = [.. reduced.Method.Check(reduced.Model, solution).Select(finding => finding with { Lines = [] })];
    }

    public IReadOnlyList<ExpectedError> Errors { get; }

    /// <summary>What the method will say of the geometry.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Each set takes the mean of its readings of the mark, whole.</summary>
    private static double MarkInAzimuth(Observations read, double directionArcsec)
    {
        var sets = read.Sights.Where(sight => sight.IsMark).CountBy(sight => sight.Set).ToList();
        return directionArcsec * Math.Sqrt(sets.Sum(set => 1.0 / set.Value)) / sets.Count;
    }

    /// <summary>
    /// A fix weighs its lines by their altitudes alone, so the scatter of the timing is added here. For bodies spread round the
    /// horizon, a line's share is cos A / Σcos² A in the latitude and sin A / Σsin² A in the departure.
    /// </summary>
    private static double TimingInFix(Solution solution, string quantity, double timingArcsec)
    {
        var isLatitude = quantity == Quantities.Latitude;
        var lines = solution.Used.Select(line => (Along: isLatitude ? Cos(line.View.Azimuth) : Sin(line.View.Azimuth), line.Effects.Time))
            .ToList();
        var moved = Math.Sqrt(lines.Sum(line => Math.Pow(line.Along * line.Time, 2))) / lines.Sum(line => line.Along * line.Along);
        return timingArcsec * moved / (isLatitude ? 1 : Cos(solution.Site.Latitude));
    }
}
