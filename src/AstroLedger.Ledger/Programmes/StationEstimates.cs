using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Finds the station's own value beside a programme's, which takes its corrections from that.</summary>
internal static class StationEstimates
{
    /// <summary>The quantity in the latest occupation that has it and any of the sessions.</summary>
    public static Estimate? FindEstimate(this StationResult result, Quantity quantity, IEnumerable<Guid> sessions) =>
        result.Occupations
            .Where(occupation => occupation.Sessions.Intersect(sessions).Any())
            .SelectMany(occupation => occupation.Estimates())
            .Where(estimate => Names.Same(estimate.Quantity.Key, quantity.Key))
            .Select(estimate => estimate.Value)
            .LastOrDefault();
}
