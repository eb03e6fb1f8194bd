namespace AstroLedger.Reduction;

/// <summary>One of the two results whose difference is to be explained, by what it was computed from.</summary>
/// <param name="Kept">The result as it was published, perhaps by another engine; null for one that is computed now.</param>
public sealed record Standpoint(IReadOnlyList<SessionInput> Sessions, Constants Constants, Site? FixedPosition, StationResult? Kept = null);

/// <summary>One change to the readings, with the sessions as they stood after it.</summary>
/// <param name="Renamed">Where the change gave a mark another name.</param>
public sealed record ReadingsChange(string What, IReadOnlyList<SessionInput> Sessions, (string Was, string Now)? Renamed = null);

/// <summary>How one value differs between two results, and why.</summary>
/// <param name="TotalArcsec">To less from, in seconds of its own coordinate: a longitude's are not multiplied by cos φ.</param>
/// <param name="Parts">They add up to the total.</param>
public sealed record ValueChange(
    string Quantity, double FromDegrees, double ToDegrees, double TotalArcsec, IReadOnlyList<ChangePart> Parts);

/// <param name="Cause">One of <see cref="Causes"/>.</param>
/// <param name="Detail">What was replaced.</param>
public sealed record ChangePart(string Cause, double Arcsec, string Detail);

/// <param name="OnlyFrom">The quantities that the first result has and the second lacks.</param>
public sealed record Explanation(IReadOnlyList<ValueChange> Changes, IReadOnlyList<string> OnlyFrom, IReadOnlyList<string> OnlyTo);

/// <summary>Why a value can move, in the order in which the causes are tried.</summary>
public static class Causes
{
    public const string Readings = "readings";
    public const string Ephemeris = "ephemeris";
    public const string Precession = "precession";
    public const string Catalogue = "catalogue";
    public const string Ut1 = "ut1";
    public const string Pole = "pole";
    public const string Aberration = "aberration";
    public const string Refraction = "refraction";
    public const string Radius = "radius";
    public const string Correction = "correction";
    public const string Position = "position";
    public const string SightsUsed = "sights used";
    public const string Engine = "engine";

    private static readonly string[] First = [Readings, Ephemeris, Precession, Catalogue, Ut1, Pole, Aberration, Refraction, Radius];

    /// <summary>That of a new <see cref="ModelChoice"/> comes after these, and before the position.</summary>
    internal static int PlaceOf(string cause) =>
        cause == Position ? int.MaxValue : Array.IndexOf(First, cause) is >= 0 and var place ? place : First.Length;
}

public static class OccupationValues
{
    public static SessionOutcome? Of(this StationResult result, Guid session) => result.Sessions.FirstOrDefault(one => one.Id == session);

    /// <summary>All that one visit determines: its position, its azimuths, and the latest correction of a compass.</summary>
    public static IEnumerable<(string Quantity, Estimate Value)> ValuesOf(this StationResult result, OccupationResult visit)
    {
        var compass = result.Sessions.LastOrDefault(one => visit.Sessions.Contains(one.Id) && one.Result?.CompassCorrection is not null);
        return Quantities.Of(visit.Latitude, visit.Longitude, visit.Azimuths, compass?.Result!.CompassCorrection);
    }
}
