using AstroLedger.Ledger.Standards;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Pages.Administration;

/// <summary>The quantities for which a standard can set limits.</summary>
internal static class StandardQuantities
{
    public static IReadOnlyList<Quantity> All => Standard.Coverable;

    public static IEnumerable<Quantity> CoveredBy(Standard standard) =>
        All.Where(quantity => standard.Limits.ContainsKey(quantity.Key));
}
