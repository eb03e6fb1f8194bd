using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Equipment;
using AstroLedger.Reduction.Constants;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>A set of constants, as this ledger knows it.</summary>
public sealed record ConstantsView(
    string Name, string Hash, string Description, IReadOnlyList<string> Aliases, bool Adopted, ConstantsParts Parts)
{
    /// <summary>The set that it was made from; null for a built-in set.</summary>
    public string? Base { get; init; }

    public string? AddedBy { get; init; }

    public DateTimeOffset? AddedAt { get; init; }

    /// <summary>What each part is and where it came from. A list of sets leaves it out.</summary>
    public IReadOnlyList<PartSource>? Sources { get; init; }

    /// <summary>The files of all its parts. A list of sets leaves them out.</summary>
    public IReadOnlyList<FileSource>? Files { get; init; }

    /// <summary>A sentence for each correction that applies to no session. A list of sets leaves them out.</summary>
    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>Given only by <see cref="WithFallbacksAsync"/>.</summary>
    public IReadOnlyList<Fallback>? Fallbacks { get; init; }

    public static async Task<IReadOnlyList<ConstantsView>> ListAsync(IQuerySession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        return [.. ledger.Sets().Select(set => Summarise(set, ledger))];
    }

    public static async Task<ConstantsView> LoadAsync(IQuerySession db, string name)
    {
        var ledger = await LedgerConstants.LoadAsync(db);
        var lineage = new Lineage(ledger, ledger.Require(name, "name"));
        return Summarise(lineage.Set, ledger) with
        {
            Sources = lineage.Parts(),
            Files = lineage.Files(),
            Notes = await UnmatchedCorrections.NotesAsync(db, lineage.Set.Parts.Corrections),
        };
    }

    /// <summary>A set with the sessions that its files do not serve, as whoever has just added it is told.</summary>
    public static async Task<ConstantsView> WithFallbacksAsync(IQuerySession db, string name) =>
        await LoadAsync(db, name) with { Fallbacks = await Fallback.ListAsync(db, name) };

    private static ConstantsView Summarise(ConstantsSet set, LedgerConstants ledger)
    {
        var added = ledger.Added.FirstOrDefault(candidate => candidate.Set == set);
        string[] aliases = [.. LedgerConstants.Aliases.Where(alias => ledger.Named(alias) == set)];
        var isAdopted = set.Name == ledger.Adopted;
        return new ConstantsView(set.Name, set.Parts.Hash(), set.Description, aliases, isAdopted, set.Parts)
        {
            Base = added?.Base,
            AddedBy = added?.Stamp.Author,
            AddedAt = added?.Stamp.At,
        };
    }
}
