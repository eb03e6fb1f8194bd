using System.Collections.Concurrent;
using System.Globalization;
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

    private static readonly ConcurrentDictionary<(double Radius, double Flattening), TransverseMercator> Projections =
        new();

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

    /// <summary>Krüger's series to the sixth power of the flattening (Karney 2011).</summary>
    private TransverseMercator Projection => Projections.GetOrAdd(
        (Ellipsoid.RadiusMetres, Ellipsoid.Flattening), shape => new(shape.Radius, shape.Flattening, 1));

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

        var scale = IsUtm ? UtmScale : 1;
        var (latitude, longitude) = Projection.Reverse(CentralMeridian.Degrees, x / scale, y / scale);
        return new Site(FromDegrees(latitude), FromDegrees(longitude));
    }

    /// <summary>A sentence for a place beyond the middle of the next zone, which is as far as a zone is used.</summary>
    public string? DescribeIfOutside(Site site) =>
        (site.Longitude - CentralMeridian).Signed().Abs().Degrees is var degrees && degrees > WidthDegrees
            ? $"The station is {degrees:0}° from the central meridian of {this}. Check the zone's number."
            : null;

    /// <summary>EPSG's code for this zone of UTM on WGS 84. With no letter, it is in the place's hemisphere.</summary>
    public string Wgs84Code(Site site)
    {
        var isSouth = Hemisphere == "" ? site.Latitude < Zero : Hemisphere == "S";
        return $"EPSG:{(isSouth ? 327 : 326)}{Zone:00}";
    }

    /// <summary>In metres from the central meridian and the equator, at a scale of 1.</summary>
    public (double East, double North) Project(Site site) =>
        Projection.Forward(CentralMeridian.Degrees, site.Latitude.Degrees, site.Longitude.Degrees);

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
