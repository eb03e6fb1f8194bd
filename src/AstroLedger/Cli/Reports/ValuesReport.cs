using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Figures;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Cli;

/// <summary>Determined values with their errors, for a session or a station.</summary>
internal static class ValuesReport
{
    public static void Write(
        TextWriter output, Estimate? latitude, Estimate? longitude, IReadOnlyList<MarkAzimuth>? azimuths, Estimate? compass = null)
    {
        var values = new TextTable("", ">value", ">standard error", ">degrees of freedom", ">total error");
        var budget = new TextTable("", "", ">");
        foreach (var (quantity, estimate) in Quantities.Of(latitude, longitude, azimuths, compass))
        {
            var (sigma, total) = (Sigma(estimate.SigmaArcsec) ?? "unknown", Sigma(estimate.TotalSigmaArcsec));
            values.Add(Label(quantity), Value(quantity, estimate.Degrees), sigma, $"{estimate.DegreesOfFreedom}", total);
            foreach (var (at, item) in estimate.Budget.Index())
            {
                budget.Add(at == 0 ? Label(quantity) : "", item.Source, Size(item.Arcsec));
            }
        }

        values.WriteTo(output, "  ");
        foreach (var azimuth in azimuths ?? [])
        {
            output.Section($"Direction to {azimuth.Mark}", ToTheMap(azimuth));
        }

        output.Section("Error budget", budget);
    }

    public static string? Sigma(double? arcsec) => arcsec is { } size ? "±" + Size(size) : null;

    public static string? Difference(double? arcsec) => arcsec is { } value ? AngleFormat.Difference(FromArcseconds(value)) : null;

    private static TextTable ToTheMap(MarkAzimuth azimuth) => TextTable.OfFacts(
        ("centring, already applied", Difference(azimuth.CentringArcsec)),
        ("Laplace correction", Difference(azimuth.LaplaceArcsec)),
        ("geodetic azimuth", Direction(azimuth.GeodeticDegrees)),
        ("convergence of meridians", azimuth.ConvergenceDegrees is { } angle ? AngleFormat.Sexagesimal(FromDegrees(angle), 2) : null),
        ("arc to chord", Difference(azimuth.ArcToChordArcsec)),
        ($"grid bearing, {azimuth.Grid}", Direction(azimuth.GridDegrees)));
}
