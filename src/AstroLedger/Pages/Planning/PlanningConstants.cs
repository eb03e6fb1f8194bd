using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Pages.Planning;

internal static class PlanningConstants
{
    /// <summary>
    /// Plans and the almanac look ahead, so they use the newest built-in set, whatever the ledger has adopted.
    /// </summary>
    public static ReductionConstants Newest { get; } = ReferenceLibrary.Shared.Load(BuiltInConstants.Default);
}
