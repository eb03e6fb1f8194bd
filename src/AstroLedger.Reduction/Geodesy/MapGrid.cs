using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using TransverseMercator = GeographicLib.Projections.TransverseMercator;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A zone of a transverse Mercator projection. Bearings do not depend on its scale or origin.</summary>
/// <param name="Hemisphere">N or S for UTM, and empty for Gauss-Krüger.</param>
/// <param name="NamedEllipsoid">Null unless the user names one.</param>
internal sealed partial record MapGrid(bool IsUtm, int Zone, string Hemisphere, Ellipsoid? NamedEllipsoid)
{
    public const int ZoneWidthDegrees = 6;
    public const int NarrowWidthDegrees = 3;

    private const double UtmScale = 0.9996;
    private const double FalseEastingMetres = 500_000;
    private const double SouthernFalseNorthingMetres = 10_000_000;

    /// <summary>The width of a zone, as in 3°, 3 degree or 3-deg.</summary>
    private const string WidthPattern = "(?<width>[36])[- ]?(?:°|deg(?:ree)?s?)";

    private const string KindPattern = "(?:(?<utm>UTM)|GK|Gau(?:ss|ß)[- –]?Kr(?:u|ü|ue)ger)";

    /// <summary>The width of a Gauss-Krüger zone, if the user names it.</summary>
    public int? NamedWidthDegrees { get; init; }

    public int WidthDegrees => NamedWidthDegrees ?? ZoneWidthDegrees;

    /// <summary>
    /// UTM counts its zones eastward from 180°, and Gauss-Krüger from Greenwich. A 3° zone is numbered for its
    /// central meridian, and a 6° zone for its eastern edge.
    /// </summary>
    public Angle CentralMeridian => WidthDegrees == NarrowWidthDegrees
        ? FromDegrees(Zone * NarrowWidthDegrees)
        : FromDegrees((Zone - 0.5) * ZoneWidthDegrees - (IsUtm ? 180 : 0));

    public Ellipsoid Ellipsoid => NamedEllipsoid ?? (IsUtm ? Ellipsoid.Wgs84 : Ellipsoid.Krasovsky);

    /// <summary>Whether a text is meant as a built-in zone, rightly written or not, and so is not for PROJ.</summary>
    public static bool IsNamedBy(string text) => Start().IsMatch(text);

    /// <summary>
    /// Reads <c>Gauss-Kruger 5</c>, <c>Gauss-Kruger 3° zone 4</c>, <c>UTM 33N</c> or <c>UTM 32V</c>, perhaps followed
    /// by an ellipsoid's name.
    /// </summary>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the text.</exception>
    public static MapGrid Parse(string text)
    {
        var groups = Pattern().Match(text).Groups;
        int? Number(string name) =>
            groups[name].Success ? int.Parse(groups[name].ValueSpan, CultureInfo.InvariantCulture) : null;

        var isUtm = groups["utm"].Success;
        var widthDegrees = Number("width");
        var zones = 360 / (widthDegrees ?? ZoneWidthDegrees);
        if (Number("zone") is not { } zone || zone < 1 || zone > zones || (isUtm && widthDegrees is not null))
        {
            throw new RefusalException(
                $"is not a grid with a zone from 1 to {zones}; "
                + "write it like Gauss-Kruger 5, Gauss-Kruger 3° zone 4 or UTM 33N");
        }

        var hemisphere = isUtm ? HemisphereOf(groups["band"].Value) : "";
        var ellipsoidName = groups["ellipsoid"].Value;
        return new MapGrid(isUtm, zone, hemisphere, ellipsoidName == "" ? null : Ellipsoid.Named(ellipsoidName))
        {
            NamedWidthDegrees = widthDegrees,
        };
    }

    public override string ToString()
    {
        var width = NamedWidthDegrees is null ? "" : $" {NamedWidthDegrees}° zone";
        return $"{(IsUtm ? "UTM" : "Gauss-Kruger")}{width} {Zone}{Hemisphere} {NamedEllipsoid?.Name}".TrimEnd();
    }

    /// <summary>The place of two coordinates in metres, or null if they are far off the zone.</summary>
    /// <remarks>A Gauss-Krüger easting may have the zone's number before it.</remarks>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the grid.</exception>
    public Site? ToSite(double easting, double northing)
    {
        if (IsUtm && Hemisphere == "")
        {
            throw new RefusalException($"needs its hemisphere for coordinates: write UTM {Zone}N or UTM {Zone}S");
        }

        var hasZoneNumber = !IsUtm && Math.Floor(easting / 1e6) == Zone;
        var x = easting - FalseEastingMetres - (hasZoneNumber ? Zone * 1e6 : 0);
        var y = northing - (Hemisphere == "S" ? SouthernFalseNorthingMetres : 0);
        if (!(Math.Abs(x) <= FalseEastingMetres && Math.Abs(y) <= SouthernFalseNorthingMetres))
        {
            return null;
        }

        var projection = new TransverseMercator(Ellipsoid.RadiusMetres, Ellipsoid.Flattening, IsUtm ? UtmScale : 1);
        var (latitude, longitude) = projection.Reverse(CentralMeridian.Degrees, x, y);
        return new Site(FromDegrees(latitude), FromDegrees(longitude));
    }

    /// <summary>A sentence for a place beyond the middle of the next zone, which is as far as a zone is used.</summary>
    public string? DescribeIfOutside(Site site) =>
        (site.Longitude - CentralMeridian).Signed().Abs().Degrees is var degrees && degrees > WidthDegrees
            ? $"The station is {degrees:0}° from the central meridian of {this}. Check the zone's number."
            : null;

    /// <summary>The bearing of grid north from true north, positive east.</summary>
    public Angle Convergence(Site site) => Project(site).Convergence;

    /// <summary>In metres from the central meridian, at a scale of 1.</summary>
    public double Easting(Site site) => Project(site).Easting;

    /// <summary>The correction from the grid bearing of a geodesic's start to that of its chord.</summary>
    /// <remarks>It is good to 0.01″ on a line of 50 km.</remarks>
    public Angle ArcToChord(Site from, Angle bearing, double metres)
    {
        var radii = Ellipsoid.Radii(from.Latitude);
        var eastingAtOneThird = Easting(from) + metres * Sin(bearing) / 3;
        return new Angle(-metres * Cos(bearing) * eastingAtOneThird / (2 * radii.Meridian * radii.PrimeVertical));
    }

    /// <summary>
    /// The bands of latitude from C to M are south of the equator. S is taken for the south, although it is a northern
    /// band too: a bearing is the same in either case.
    /// </summary>
    private static string HemisphereOf(string band) => band.ToUpperInvariant() switch
    {
        "" => "",
        [(>= 'C' and <= 'M') or 'S', ..] => "S",
        _ => "N",
    };

    /// <summary>Krüger's series in the third flattening n, to its third power (Karney 2011).</summary>
    private (double Easting, Angle Convergence) Project(Site site)
    {
        var n = 1 / (2 * Ellipsoid.InverseFlattening - 1);
        var rectifyingRadiusMetres = Ellipsoid.RadiusMetres / (1 + n) * (1 + n * n / 4);
        double[] alpha =
        [
            n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
            13 * n * n / 48 - 3 * n * n * n / 5,
            61 * n * n * n / 240,
        ];

        // The projection of the conformal sphere, with northing as the real part and easting as the imaginary.
        var longitude = (site.Longitude - CentralMeridian).Signed();
        var tanLatitude = Math.Sinh(Ellipsoid.IsometricLatitude(site.Latitude));
        var onSphere = new Complex(
            Math.Atan2(tanLatitude, Cos(longitude)),
            Math.Asinh(Sin(longitude) / double.Hypot(tanLatitude, Cos(longitude))));
        var convergenceOnSphere = Atan2(tanLatitude * Sin(longitude), double.Hypot(1, tanLatitude) * Cos(longitude));

        var onEllipsoid = onSphere;
        var derivative = Complex.One;
        for (var j = 1; j <= alpha.Length; j++)
        {
            onEllipsoid += alpha[j - 1] * Complex.Sin(2 * j * onSphere);
            derivative += 2 * j * alpha[j - 1] * Complex.Cos(2 * j * onSphere);
        }

        return (rectifyingRadiusMetres * onEllipsoid.Imaginary, convergenceOnSphere - new Angle(derivative.Phase));
    }

    [GeneratedRegex($@"^\s*(?:{WidthPattern}\s*)?{KindPattern}", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(
        $@"^(?:{WidthPattern}\s*)?"
        + KindPattern
        + $@"\s*(?:{WidthPattern}\s*)?"
        + @"(?:zone\s*)?(?<zone>[0-9]{1,3})"
        + @"\s*(?:(?<band>north|south|[C-HJ-NP-X])\b)?"
        + $@"(?:\s*\(?{WidthPattern}\)?)?"
        + @"[\s,;(]*(?:on\s+)?(?<ellipsoid>.*?)\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
