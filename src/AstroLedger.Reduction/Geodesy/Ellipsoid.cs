using System.Text.Json.Serialization;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>A reference ellipsoid, and rhumb lines on it.</summary>
/// <param name="RadiusMetres">The equatorial radius.</param>
/// <param name="InverseFlattening">Zero for a sphere.</param>
public sealed record Ellipsoid(string Name, double RadiusMetres, double InverseFlattening)
{
    /// <summary>Over a leg of this length, the middle latitude gives the end to about a millimetre.</summary>
    private const double LegMetres = 5000;

    private const int MaxLegs = 200;

    private const double SameShapeMetres = 3;

    /// <summary>A line whose ends differ less than this in latitude is taken to follow a parallel.</summary>
    private const double ParallelArcsec = 1;

    public static Ellipsoid Wgs84 { get; } = new("WGS 84", 6_378_137, 298.257223563);

    public static Ellipsoid Krasovsky { get; } = new("Krasovsky", 6_378_245, 298.3)
    {
        OtherNames = ["Krassovsky", "Krassowsky", "Krasovskiy", "Krasovsky 1940"],
    };

    private static readonly Ellipsoid[] Known =
    [
        Wgs84,
        Krasovsky,
        new("GRS 80", 6_378_137, 298.257222101) { OtherNames = ["GRS 1980"] },
        new("PZ-90", 6_378_136, 298.25784),
        new("GSK-2011", 6_378_136.5, 298.2564151),
        new("Bessel", 6_377_397.155, 299.1528128) { OtherNames = ["Bessel 1841"] },
        new("International", 6_378_388, 297) { OtherNames = ["Hayford", "International 1924"] },
        new("Clarke 1866", 6_378_206.4, 294.9786982),
        new("Clarke 1880", 6_378_249.145, 293.465),
        new("Airy", 6_377_563.396, 299.3249646) { OtherNames = ["Airy 1830"] },
        new("Everest", 6_377_276.345, 300.8017) { OtherNames = ["Everest 1830"] },
        new("Australian National", 6_378_160, 298.25) { OtherNames = ["ANS"] },
    ];

    [JsonIgnore]
    public double Flattening => InverseFlattening == 0 ? 0 : 1 / InverseFlattening;

    [JsonIgnore]
    public double SquaredEccentricity => InverseFlattening == 0 ? 0 : (2 - Flattening) / InverseFlattening;

    private string[] OtherNames { get; init; } = [];

    /// <summary>Finds one by any of its names, whatever the letter case, spaces and hyphens.</summary>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the name.</exception>
    public static Ellipsoid Named(string name) =>
        Known.FirstOrDefault(ellipsoid => ellipsoid.HasName(name))
        ?? throw new RefusalException(
            $"names no known ellipsoid. They are: {string.Join(", ", Known.Select(ellipsoid => ellipsoid.Name))}");

    /// <summary>Whether both axes agree within a few metres, as those of all geocentric datums do.</summary>
    public bool HasShapeOf(Ellipsoid other) =>
        Math.Abs(RadiusMetres - other.RadiusMetres) < SameShapeMetres
        && Math.Abs(Flattening - other.Flattening) * RadiusMetres < SameShapeMetres;

    /// <summary>The radii of curvature, in metres.</summary>
    public (double Meridian, double PrimeVertical) Radii(Angle latitude)
    {
        var wSquared = 1 - SquaredEccentricity * Sin(latitude) * Sin(latitude);
        return (
            Meridian: RadiusMetres * (1 - SquaredEccentricity) / (wSquared * Math.Sqrt(wSquared)),
            PrimeVertical: RadiusMetres / Math.Sqrt(wSquared));
    }

    /// <summary>The ordinate of Mercator's projection, in radians.</summary>
    public double IsometricLatitude(Angle latitude)
    {
        var eccentricity = Math.Sqrt(SquaredEccentricity);
        return Math.Asinh(Tan(latitude)) - eccentricity * Math.Atanh(eccentricity * Sin(latitude));
    }

    /// <summary>The end of a rhumb line, by middle-latitude sailing in short legs.</summary>
    public Site Sail(Site from, Angle course, double metres)
    {
        var legs = Math.Clamp((int)Math.Ceiling(Math.Abs(metres) / LegMetres), 1, MaxLegs);
        var northMetres = metres * Cos(course) / legs;
        var eastMetres = metres * Sin(course) / legs;

        var position = from;
        for (var leg = 0; leg < legs; leg++)
        {
            var middleLatitude = position.Latitude + new Angle(northMetres / Radii(position.Latitude).Meridian / 2);
            var radii = Radii(middleLatitude);
            position = position with
            {
                Latitude = position.Latitude + new Angle(northMetres / radii.Meridian),
                Longitude = position.Longitude + new Angle(eastMetres / radii.PrimeVertical / Cos(middleLatitude)),
            };
        }

        return position;
    }

    /// <summary>The rhumb line from one place to another, the shorter way round.</summary>
    public (Angle Course, double Metres) Rhumb(Site from, Site to)
    {
        var latitudeDifference = to.Latitude - from.Latitude;
        var middleLatitude = (from.Latitude + to.Latitude) / 2;
        var middleRadii = Radii(middleLatitude);

        // The arc of the meridian, by Simpson's rule.
        var weightedRadii = Radii(from.Latitude).Meridian + 4 * middleRadii.Meridian + Radii(to.Latitude).Meridian;
        var northMetres = latitudeDifference.Radians * weightedRadii / 6;

        // The mean radius of the parallels that are crossed turns a difference of longitude into a departure.
        var parallelRadiusMetres = latitudeDifference.Abs().Arcseconds < ParallelArcsec
            ? middleRadii.PrimeVertical * Cos(middleLatitude)
            : northMetres / (IsometricLatitude(to.Latitude) - IsometricLatitude(from.Latitude));
        var eastMetres = (to.Longitude - from.Longitude).Signed().Radians * parallelRadiusMetres;

        return (Atan2(eastMetres, northMetres).Positive(), double.Hypot(eastMetres, northMetres));
    }

    private bool HasName(string name) => OtherNames.Append(Name).Any(own => Names.SameLettersAndDigits(own, name));
}
