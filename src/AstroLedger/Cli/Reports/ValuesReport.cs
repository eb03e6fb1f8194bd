using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>Determined values with their errors, for a session or a station.</summary>
internal static class ValuesReport
{
    /// <summary>Writes the values, the way from each azimuth to the map, and the error budget.</summary>
    public static void Write(TextWriter output, IReadOnlyList<NamedEstimate> estimates, Covariance? covariance = null)
    {
        var periods = estimates.Select(estimate => estimate.Value.Observed).Distinct();
        var areOfSeveralVisits = periods.Skip(1).Any();
        var dates = areOfSeveralVisits ? "observed" : "";
        var values = new TextTable("", ">value", ">standard error", ">degrees of freedom", ">total error", dates);
        var budget = new TextTable("", "", ">");
        foreach (var (quantity, estimate) in estimates)
        {
            values.Add(
                quantity.Label,
                Brief.Value(quantity, estimate.Degrees),
                Brief.Error(estimate.SigmaArcsec) ?? "unknown",
                $"{estimate.DegreesOfFreedom}",
                Brief.Error(estimate.TotalSigmaArcsec),
                areOfSeveralVisits ? Figures.Dates(estimate.Observed) : null);
            foreach (var (index, item) in estimate.Budget.Index())
            {
                budget.Add(index == 0 ? quantity.Label : "", item.Source, Brief.Size(item.Arcsec));
            }
        }

        values.WriteTo(output, indent: "  ");
        foreach (var azimuth in estimates.Select(estimate => estimate.Value).OfType<MarkAzimuth>())
        {
            output.WriteSection($"Direction to {azimuth.Mark}", TabulateBearings(azimuth));
        }

        output.WriteSection("Error budget", budget);
        output.WriteSection("Correlations", TextTable.FromFacts([.. covariance?.Describe() ?? []]));
    }

    /// <summary>Only the values and their standard errors, with no headings.</summary>
    public static TextTable Summarise(IEnumerable<NamedEstimate> estimates) =>
        estimates.Tabulate(["", ">", ">"], SummaryCells);

    /// <summary>A value's name, the value, and its standard error.</summary>
    public static string?[] SummaryCells(NamedEstimate estimate) =>
    [
        estimate.Quantity.Label,
        Brief.Value(estimate.Quantity, estimate.Value.Degrees),
        Brief.Error(estimate.Value.SigmaArcsec),
    ];

    private static TextTable TabulateBearings(MarkAzimuth azimuth)
    {
        var convergence = azimuth.ConvergenceDegrees is { } degrees
            ? AngleFormat.Sexagesimal(Angle.FromDegrees(degrees), decimals: 2)
            : null;
        var source = azimuth.LaplaceSource is null ? null : $", from {azimuth.LaplaceSource}";
        var laplace = azimuth.LaplaceArcsec is { } arcsec
            ? AngleFormat.Difference(Angle.FromArcseconds(arcsec), decimals: 2) + source
            : null;
        var line = azimuth.FromCoordinates;
        var difference = Exact.Difference(line?.DifferenceArcsec);
        return TextTable.FromFacts(
            ("centring, already applied", Brief.Difference(azimuth.CentringArcsec)),
            ("Laplace correction", laplace),
            ("geodetic azimuth", Brief.GeodeticAzimuth(azimuth)),
            ("the mark is", line?.Station is { } station ? $"the station {station}" : line?.Position.Describe()),
            ("distance", line is null ? null : $"{line.DistanceMetres:0.000} m"),
            ("azimuth from coordinates", Brief.WithError(Figures.Direction(line?.Degrees), line?.SigmaArcsec)),
            ("observed less that", Brief.WithError(difference, line?.DifferenceSigmaArcsec)),
            ("transformation", azimuth.Transformation?.ToString()),
            ("change of datum", Brief.Difference(azimuth.DatumChangeArcsec)),
            ("convergence of meridians", convergence),
            ("distortion of angles", Brief.Difference(azimuth.DistortionArcsec)),
            ("arc to chord", Brief.Difference(azimuth.ArcToChordArcsec)),
            ($"grid bearing, {azimuth.Grid}", Figures.Direction(azimuth.GridDegrees)),
            ("the same from grid south", Figures.Direction(azimuth.GridFromSouthDegrees)));
    }
}
