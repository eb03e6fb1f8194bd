using AstroLedger.Reduction;

namespace AstroLedger.Pages.Planning;

internal static class Yearbook
{
    /// <summary>Plans and the almanac look ahead, so they take the release's newest data, whatever the ledger has adopted.</summary>
    public static Constants Constants { get; } = new(BuiltInConstants.Find(BuiltInConstants.DefaultAlias)!);
}
