using System.Numerics;
using System.Text.RegularExpressions;

namespace AstroLedger.Reduction;

/// <summary>A 6° zone of a transverse Mercator projection. Bearings do not depend on its scale or its false origin.</summary>
/// <param name="Hemisphere">N or S for UTM, empty for Gauss-Krüger.</param>
/// <param name="Named">The ellipsoid, where the user names one.</param>
internal sealed partial record MapGrid(bool IsUtm, int Zone, string Hemisphere, Ellipsoid? Named)
{
    public Angle CentralMeridian => FromDegrees(6 * Zone - (IsUtm ? 183 : 3));

    public Ellipsoid Ellipsoid => Named ?? (IsUtm ? Ellipsoid.Wgs84 : Ellipsoid.Krasovsky);

    /// <summary><c>Gauss-Kruger 5</c> or <c>UTM 33N</c>, perhaps followed by an ellipsoid's name.</summary>
    public static MapGrid Parse(string text)
    {
        if (Pattern().Match(text) is not { Success: true, Groups: [_, var kind, var zone, var hemisphere, var ellipsoid] }
            || int.Parse(zone.ValueSpan) is < 1 or > 60)
        {
            throw new RefusalException("is not a grid with a zone from 1 to 60; write it like Gauss-Kruger 5 or UTM 33N");
        }

        var isUtm = Names.Same(kind.Value, "UTM");
        var named = ellipsoid.Value == "" ? null : Ellipsoid.Named(ellipsoid.Value);
        return new MapGrid(isUtm, int.Parse(zone.ValueSpan), isUtm ? hemisphere.Value.ToUpperInvariant() : "", named);
    }

    public override string ToString() => $"{(IsUtm ? "UTM" : "Gauss-Kruger")} {Zone}{Hemisphere} {Named?.Name}".TrimEnd();

    /// <summary>The bearing of grid north from true north, positive east.</summary>
    public Angle Convergence(Site site) => Project(site).Convergence;

    /// <summary>In metres from the central meridian, at a scale of 1.</summary>
    public double Easting(Site site) => Project(site).Easting;

    /// <summary>What turns the grid bearing of a geodesic's start into that of its chord; good to 0.01″ on a line of 50 km.</summary>
    public Angle ArcToChord(Site from, Angle bearing, double metres)
    {
        var (meridian, primeVertical) = Ellipsoid.Radii(from.Latitude);
        var easting = Easting(from) + metres * Sin(bearing) / 3;
        return new Angle(-metres * Cos(bearing) * easting / (2 * meridian * primeVertical));
    }

    /// <summary>Krüger's series in the third flattening, to its third power (Karney 2011).</summary>
    private (double Easting, Angle Convergence) Project(Site site)
    {
        var n = 1 / (2 * Ellipsoid.InverseFlattening - 1);
        var e = Math.Sqrt(Ellipsoid.SquaredEccentricity);
        double[] alpha = [n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16, 13 * n * n / 48 - 3 * n * n * n / 5, 61 * n * n * n / 240];
        var longitude = (site.Longitude - CentralMeridian).Signed();
        var tan = Math.Sinh(Math.Asinh(Tan(site.Latitude)) - e * Math.Atanh(e * Sin(site.Latitude)));
        var onSphere = new Complex(Math.Atan2(tan, Cos(longitude)), Math.Asinh(Sin(longitude) / double.Hypot(tan, Cos(longitude))));
        var (point, slope) = (onSphere, Complex.One);
        for (var j = 1; j <= alpha.Length; j++)
        {
            point += alpha[j - 1] * Complex.Sin(2 * j * onSphere);
            slope += 2 * j * alpha[j - 1] * Complex.Cos(2 * j * onSphere);
        }

        var convergence = Atan2(tan * Sin(longitude), double.Hypot(1, tan) * Cos(longitude)) - new Angle(slope.Phase);
        return (Ellipsoid.RadiusMetres / (1 + n) * (1 + n * n / 4) * point.Imaginary, convergence);
    }

    [GeneratedRegex(
        @"^(UTM|GK|Gau(?:ss|ß)[- –]?Kr(?:u|ü|ue)ger)\s*(?:zone\s*)?([0-9]{1,2})\s*(?:([NS])\b)?[\s,;(]*(?:on\s+)?(.*?)\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
