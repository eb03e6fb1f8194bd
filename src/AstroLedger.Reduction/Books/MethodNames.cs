using AstroLedger.Sky;

namespace AstroLedger.Reduction.Books;

/// <summary>The values of a book's <c>method</c> key.</summary>
public static class MethodNames
{
    public const string Latitude = "latitude";
    public const string Longitude = "longitude";
    public const string LongitudeByEqualAltitudes = "longitude by equal altitudes";
    public const string Position = "position";
    public const string Published = "published";
    public const string AzimuthByAltitude = "azimuth by altitude";
    public const string AzimuthByEqualAltitudes = "azimuth by equal altitudes";
    public const string AzimuthByHourAngle = "azimuth by hour angle";
    public const string Compass = "compass";
    public const string Elongation = "elongation";

    /// <summary>Those that find a position, then those that find a direction.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        Latitude, Longitude, LongitudeByEqualAltitudes, Position, Published,
        AzimuthByAltitude, AzimuthByEqualAltitudes, AzimuthByHourAngle, Compass, Elongation,
    ];

    /// <summary>The proper spelling of a name. A hyphen may stand for a space, as it does on a command line.</summary>
    public static string Parse(string text) =>
        All.FirstOrDefault(name => name == text)
        ?? All.FirstOrDefault(name => Names.Same(name, text.Replace('-', ' ')))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", All)}");
}
