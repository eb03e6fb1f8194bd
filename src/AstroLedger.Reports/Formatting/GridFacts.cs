using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reports.Formatting;

/// <summary>The way from a geodetic azimuth to a grid bearing, as the command line and the pages list it.</summary>
public static class GridFacts
{
    /// <summary>A fact that does not apply has no value.</summary>
    public static (string Name, string? Value)[] List(MarkAzimuth azimuth, Func<double?, string?> direction) =>
    [
        ("transformation", azimuth.Transformation?.ToString()),
        ("change of datum", Term(azimuth.DatumChangeArcsec)),
        ("convergence of meridians", Convergence(azimuth.ConvergenceDegrees)),
        ("distortion of angles", Term(azimuth.DistortionArcsec)),
        ("arc to chord", Term(azimuth.ArcToChordArcsec)),
        ($"grid bearing, {azimuth.Grid}", direction(azimuth.GridDegrees)),
        ("the same from grid south", direction(azimuth.GridFromSouthDegrees)),
    ];

    private static string? Term(double? arcsec) =>
        arcsec is { } known ? AngleFormat.Difference(Angle.FromArcseconds(known), decimals: 2) : null;

    private static string? Convergence(double? degrees) =>
        degrees is { } known ? AngleFormat.Sexagesimal(Angle.FromDegrees(known), decimals: 2) : null;
}
