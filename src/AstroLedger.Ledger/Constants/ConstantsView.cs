namespace AstroLedger.Ledger;

/// <summary>A set of constants, as this ledger knows it.</summary>
public sealed record ConstantsView(
    string Name, string Hash, string Description, IReadOnlyList<string> Aliases, bool Adopted, ConstantsParts Parts)
{
    /// <summary>The set that it was made from. Like the next two, it is null for a built-in set.</summary>
    public string? Base { get; init; }

    public string? AddedBy { get; init; }

    public DateTimeOffset? AddedAt { get; init; }

    /// <summary>What each part is and where it came from; left out of a list.</summary>
    public IReadOnlyList<PartSource>? Sources { get; init; }

    /// <summary>The files of all its parts, likewise.</summary>
    public IReadOnlyList<FileSource>? Files { get; init; }

    /// <summary>Given when the set is added; a <see cref="Trial"/> has them too.</summary>
    public IReadOnlyList<Fallback>? Fallbacks { get; init; }

    public static async Task<IReadOnlyList<ConstantsView>> ListAsync(IQuerySession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        return [.. ledger.Sets().Select(set => Of(set, ledger))];
    }

    public static async Task<ConstantsView> LoadAsync(IQuerySession db, string name)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var lineage = new Lineage(ledger, name);
        return Of(lineage.Set, ledger) with { Sources = lineage.Parts(), Files = lineage.Files() };
    }

    public static async Task<ConstantsView> WithFallbacksAsync(IQuerySession db, string name) =>
        await LoadAsync(db, name) with { Fallbacks = await Fallback.ListAsync(db, name) };

    private static ConstantsView Of(ConstantsSet set, LedgerConstants ledger)
    {
        var added = ledger.Added.FirstOrDefault(one => one.Set == set);
        string[] aliases = [.. LedgerConstants.Aliases().Where(alias => ledger.Named(alias) == set)];
        return new(set.Name, set.Parts.Hash(), set.Description, aliases, set.Name == ledger.Adopted, set.Parts)
        {
            Base = added?.Base,
            AddedBy = added?.Stamp.Author,
            AddedAt = added?.Stamp.At,
        };
    }
}
