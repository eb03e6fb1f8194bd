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
