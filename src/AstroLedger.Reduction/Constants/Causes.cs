namespace AstroLedger.Reduction.Constants;

/// <summary>Why a value can move, in the order in which an explanation tries the causes.</summary>
public static class Causes
{
    public const string Readings = "readings";
    public const string Ephemeris = "ephemeris";
    public const string Precession = "precession";
    public const string Catalogue = "catalogue";
    public const string Ut1 = "ut1";
    public const string Pole = "pole";
    public const string SeaLevel = "sea level";
    public const string Aberration = "aberration";
    public const string Refraction = "refraction";
    public const string Radius = "radius";
    public const string Geoid = "geoid";
    public const string Correction = "correction";
    public const string Position = "position";
    public const string SightsUsed = "sights used";
    public const string Engine = "engine";
}
