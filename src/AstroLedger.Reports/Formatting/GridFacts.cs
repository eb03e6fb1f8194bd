using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reports.Formatting;

/// <summary>The way from a geodetic azimuth to a grid bearing, as the command line and the pages list it.</summary>
public static class GridFacts
{
    /// <summary>A fact that does not apply has no value.</summary>
    /// <param name="direction">Spells a bearing in degrees.</param>
    /// <param name="difference">Spells a signed number of seconds of arc.</param>
    public static (string Name, string? Value)[] List(
        MarkAzimuth azimuth, Func<double?, string?> direction, Func<double?, string?> difference) =>
    [
        ("transformation", azimuth.Transformation?.ToString()),
        ("change of datum", difference(azimuth.DatumChangeArcsec)),
        ("convergence of meridians", Convergence(azimuth.ConvergenceDegrees)),
        ("distortion of angles", difference(azimuth.DistortionArcsec)),
        ("arc to chord", difference(azimuth.ArcToChordArcsec)),
        ($"grid bearing, {azimuth.Grid}", direction(azimuth.GridDegrees)),
        ("the same from grid south", direction(azimuth.GridFromSouthDegrees)),
    ];

    private static string? Convergence(double? degrees) =>
        degrees is { } known ? AngleFormat.Sexagesimal(Angle.FromDegrees(known), decimals: 2) : null;
}
