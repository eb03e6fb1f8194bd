using System.Text.Json.Serialization;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>What geodetic coordinates refer to. Longitudes count from Greenwich on every datum.</summary>
/// <param name="Code">
/// Its geographic system for PROJ, such as <c>EPSG:4326</c>, or the WKT that ties a local grid's datum to another.
/// Null for a local datum, from which no transformation leads.
/// </param>
/// <param name="Ellipsoid">Null where it is not known.</param>
public sealed record Datum(string Name, string? Code = null, Ellipsoid? Ellipsoid = null)
{
    public static Datum Wgs84 { get; } = new("WGS 84", "EPSG:4326", Ellipsoid.Wgs84);

    /// <summary>Those that are known without PROJ, with the codes of their systems in three dimensions.</summary>
    private static readonly (Datum Datum, int[] OtherCodes)[] BuiltIn =
    [
        (Wgs84, [4978, 4979]),
        (Epsg(4258, "ETRS89", "GRS 80"), [4936, 4937]),
        (Epsg(4269, "NAD83", "GRS 80"), []),
        (Epsg(4283, "GDA94", "GRS 80"), [4938, 4939]),
        (Epsg(7844, "GDA2020", "GRS 80"), [7842, 7843]),
        (Epsg(8997, "ITRF2000", "GRS 80"), [4919, 7909]),
        (Epsg(8998, "ITRF2005", "GRS 80"), [4896, 7910]),
        (Epsg(8999, "ITRF2008", "GRS 80"), [5332, 7911]),
        (Epsg(9000, "ITRF2014", "GRS 80"), [7789, 7912]),
        (Epsg(9990, "ITRF2020", "GRS 80"), [9988, 9989]),
        (Epsg(4267, "NAD27", "Clarke 1866"), []),
        (Epsg(4230, "ED50", "International"), []),
        (Epsg(4277, "OSGB36", "Airy"), []),
        (Epsg(4284, "Pulkovo 1942", "Krasovsky"), []),
    ];

    private static readonly Dictionary<string, Datum> ByName = new(
        from entry in BuiltIn
        from name in entry.OtherCodes.Select(code => $"EPSG:{code}").Append(entry.Datum.Name).Append(entry.Datum.Code!)
        select KeyValuePair.Create(Names.LettersAndDigits(name), entry.Datum));

    /// <summary>Whether it is a built-in datum that lies within about two metres of the ITRF.</summary>
    [JsonIgnore]
    public bool IsGeocentric =>
        Code is not null && FindBuiltIn(Code) is { Ellipsoid: { } shape } && shape.HasShapeOf(Ellipsoid.Wgs84);

    [JsonIgnore]
    public bool IsLocal => Code is null;

    /// <summary>Finds one by its name or its code, whatever the letter case, spaces and hyphens.</summary>
    public static Datum? FindBuiltIn(string name) => ByName.GetValueOrDefault(Names.LettersAndDigits(name));

    public bool IsSameAs(Datum other) =>
        IsLocal || other.IsLocal ? Names.SameLettersAndDigits(Name, other.Name) : Code == other.Code;

    public override string ToString() => Name;

    private static Datum Epsg(int code, string name, string ellipsoid) =>
        new(name, $"EPSG:{code}", Ellipsoid.Named(ellipsoid));
}
