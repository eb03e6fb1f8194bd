using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Reductions;

/// <summary>Compares a kept result with what its readings give: values, errors, and each set and sight.</summary>
/// <remarks>The wording of findings is left out, since a release may improve it without a new engine.</remarks>
internal static class ResultComparison
{
    /// <summary>The last bits may differ from one machine or release to another.</summary>
    private const double ToleranceArcsec = 0.001;

    private const double ArcsecPerDegree = 3600;
    private const double ArcsecPerSecondOfTime = 15;
    private const double CircleArcsec = 360 * ArcsecPerDegree;

    /// <returns>The difference in words; null if the two agree.</returns>
    public static string? FirstDifference(StationResult kept, StationResult computed)
    {
        var keptFigures = ListFigures(kept);
        var computedFigures = ListFigures(computed);
        foreach (var (stored, expected) in keptFigures.Zip(computedFigures))
        {
            if (stored.Name != expected.Name)
            {
                return $"it has {stored.Name} where they give {expected.Name}";
            }

            // Equals also holds for two figures that are both infinite, or both not a number.
            var apartArcsec = Math.Abs(Math.IEEERemainder(stored.Arcsec - expected.Arcsec, CircleArcsec));
            var agree = apartArcsec <= ToleranceArcsec || stored.Arcsec.Equals(expected.Arcsec);
            if (!agree)
            {
                return $"{stored.Name} is {apartArcsec:0.0000}″ off";
            }
        }

        if (keptFigures.Count < computedFigures.Count)
        {
            return $"it lacks {computedFigures[keptFigures.Count].Name}";
        }

        if (keptFigures.Count > computedFigures.Count)
        {
            return $"they do not give {keptFigures[computedFigures.Count].Name}";
        }

        return null;
    }

    private static List<Figure> ListFigures(StationResult result)
    {
        var figures = new List<Figure>();
        foreach (var (quantity, value) in result.Occupations.SelectMany(occupation => occupation.Estimates()))
        {
            AddEstimate(figures, $"{quantity}", value);
        }

        foreach (var outcome in result.Sessions)
        {
            AddSession(figures, outcome);
        }

        return figures;
    }

    private static void AddSession(List<Figure> figures, SessionOutcome outcome)
    {
        var ofSession = $"of session {Session.ShortId(outcome.Id)}";
        if (outcome.Result is not { } result)
        {
            Add(figures, $"no result {ofSession}", 0);
            return;
        }

        foreach (var (quantity, value) in result.Estimates())
        {
            AddEstimate(figures, $"{quantity} {ofSession}", value);
        }

        var clockArcsec = ArcsecPerSecondOfTime * result.ClockToLocalMeanSeconds;
        Add(figures, $"the clock's correction to local time {ofSession}", clockArcsec);
        foreach (var set in result.Sets)
        {
            Add(figures, $"the {UsedOrUnused(set.Used)} set {set.Set} {ofSession}", ArcsecPerDegree * set.Degrees);
        }

        foreach (var sight in result.Sights)
        {
            Add(figures, $"the {UsedOrUnused(sight.Used)} line {sight.Line} {ofSession}", sight.ResidualArcsec ?? 0);
        }
    }

    private static void AddEstimate(List<Figure> figures, string name, Estimate value)
    {
        Add(figures, $"the {name}", ArcsecPerDegree * value.Degrees);
        Add(figures, $"the standard error of the {name}", value.SigmaArcsec);
        Add(figures, $"the total error of the {name}", value.TotalSigmaArcsec);
        if (value is MarkAzimuth azimuth)
        {
            Add(figures, $"the geodetic {name}", ArcsecPerDegree * azimuth.GeodeticDegrees);
            Add(figures, $"the grid {name}", ArcsecPerDegree * azimuth.GridDegrees);
        }
    }

    private static void Add(List<Figure> figures, string name, double? arcsec)
    {
        if (arcsec is not null)
        {
            figures.Add(new Figure(name, arcsec.Value));
        }
    }

    private static string UsedOrUnused(bool isUsed) => isUsed ? "used" : "unused";

    private readonly record struct Figure(string Name, double Arcsec);
}
