using System.Collections.Concurrent;

namespace AstroLedger.Ledger;

/// <summary>The ledger's own stream: which sets of constants it knows, and which of them its results are published under.</summary>
public sealed record LedgerConstants : StreamState
{
    public const string CurrentAlias = "current";

    internal static readonly Guid Stream = new("00000000-0000-0000-0000-000000000001");
    private static readonly ConcurrentDictionary<ConstantsName, Constants> Ready = new();

    /// <summary>What <c>default</c> and the other aliases mean here, whatever a later release adds.</summary>
    public string Edition { get; init; } = "";

    public string Adopted { get; init; } = "";

    /// <summary>The sets that were made here, oldest first.</summary>
    public IReadOnlyList<ConstantsAdded> Added { get; init; } = [];

    /// <summary>The creation of the ledger, until there is one.</summary>
    public Adoption LastAdoption { get; init; } = null!;

    /// <summary>A set by its name or an alias, ready to compute with.</summary>
    public static async Task<Constants> NamedAsync(IQuerySession db, string name) => await (await LoadAsync(db)).ReadyAsync(db, name);

    internal static async Task<LedgerConstants> LoadAsync(IQuerySession db) =>
        await db.LoadAsync<LedgerConstants>(Stream)
        ?? throw new RefusalException("The ledger's projections are incomplete. Run 'astroledger rebuild'.");

    internal static IEnumerable<string> Aliases() => [CurrentAlias, .. BuiltInConstants.Aliases];

    internal IEnumerable<ConstantsSet> Sets() => BuiltInConstants.All.Concat(Added.Select(added => added.Set));

    /// <remarks>The ledger's own come first, so that no set of a later release can take the place of one.</remarks>
    internal ConstantsSet? Find(string name) => Names.Same(name, CurrentAlias)
        ? Find(Adopted)
        : Added.FirstOrDefault(added => Names.Same(added.Set.Name, name))?.Set ?? BuiltInConstants.Find(name, Edition);

    internal ConstantsSet Named(string name) => Find(name) ?? throw new NotFoundException(
        $"There are no constants named '{Spelling.Quotable(name)}'. They are: "
        + $"{string.Join(", ", Aliases().Concat(Sets().Select(set => set.Name)))}.");

    internal ConstantsName NameOf(string name) => new(Named(name).Name, Named(name).Parts.Hash());

    internal Task<Constants> ReadyAsync(IQuerySession db, string name = CurrentAlias) => ReadyAsync(new StoredHistory(db), name);

    internal async Task<Constants> ReadyAsync(IHistory history, string name)
    {
        var set = Named(name);
        set.RequireKnown();
        await ConstantsFiles.FetchAsync(history, set.Parts);
        return Ready.GetOrAdd(NameOf(name), _ => new Constants(set));
    }
}

[StoredAs("ledger-created")]
internal sealed record LedgerCreated(string Edition) : LedgerEvent<LedgerConstants>
{
    public override LedgerConstants ApplyTo(LedgerConstants before)
    {
        var name = BuiltInConstants.Find(BuiltInConstants.DefaultAlias, Edition)?.Name ?? Edition;
        return before with { Edition = Edition, Adopted = name, LastAdoption = new(name, null, Describe(), Stamp.Author, Stamp.At, 0, 0) };
    }

    public override string Describe() => $"ledger created with the constants of {Edition}";
}
