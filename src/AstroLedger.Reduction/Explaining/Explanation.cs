using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Explaining;

/// <summary>One of the two results whose difference is to be explained, given by what it was computed from.</summary>
/// <param name="Kept">The result as it was published, perhaps by another engine; null if it is computed now.</param>
public sealed record ComparedResult(
    IReadOnlyList<SessionInput> Sessions, ReductionConstants Constants, Site? FixedPosition, StationResult? Kept = null)
{
    public StationGeodesy Geodesy { get; init; } = StationGeodesy.None;

    internal KnownPosition? GivenPosition => FixedPosition is { } site ? KnownPosition.Exactly(site) : null;

    /// <summary>The result as this release computes it.</summary>
    internal StationResult Reduce() => StationReducer.ReduceAt(GivenPosition, Sessions, Constants, Geodesy);
}

/// <summary>One change to the readings, with the sessions as they stood after it.</summary>
/// <param name="Renamed">The old and the new name, if the change gave a mark another name.</param>
public sealed record ReadingsChange(
    string What, IReadOnlyList<SessionInput> Sessions, (string Was, string Now)? Renamed = null);

/// <summary>How one value differs between two results, and why.</summary>
/// <param name="TotalArcsec">The second less the first. A longitude's seconds are not multiplied by cos φ.</param>
/// <param name="Parts">They add up to the total.</param>
public sealed record ValueChange(
    Quantity Quantity, double FromDegrees, double ToDegrees, double TotalArcsec, IReadOnlyList<ChangePart> Parts);

/// <param name="Cause">One of <see cref="Causes"/>.</param>
/// <param name="Detail">What was replaced.</param>
public sealed record ChangePart(string Cause, double Arcsec, string Detail);

/// <summary>The changes of the values that two results share, and the quantities that only one of them has.</summary>
public sealed record Explanation(
    IReadOnlyList<ValueChange> Changes, IReadOnlyList<Quantity> OnlyInFirst, IReadOnlyList<Quantity> OnlyInSecond)
{
    /// <summary>Sentences on coordinates and Laplace corrections that differ, and on an earlier engine.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
