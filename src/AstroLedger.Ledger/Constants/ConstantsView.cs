namespace AstroLedger.Ledger;

/// <summary>A set of constants, as this ledger knows it.</summary>
public sealed record ConstantsView(
    string Name, string Hash, string Description, IReadOnlyList<string> Aliases, bool Adopted, ConstantsParts Parts)
{
    public static async Task<IReadOnlyList<ConstantsView>> ListAsync(IQuerySession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        return [.. BuiltInConstants.All.Select(set => Of(set, ledger))];
    }

    public static async Task<ConstantsView> LoadAsync(IQuerySession db, string name)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        return Of(ledger.Named(name).Set, ledger);
    }

    private static ConstantsView Of(ConstantsSet set, LedgerConstants ledger) => new(
        set.Name,
        set.Parts.Hash(),
        set.Description,
        [.. LedgerConstants.Aliases().Where(alias => ledger.Named(alias).Set == set)],
        set.Name == ledger.Adopted,
        set.Parts);
}
