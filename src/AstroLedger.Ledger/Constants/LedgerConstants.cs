using System.Collections.Concurrent;

namespace AstroLedger.Ledger;

/// <summary>The ledger's own stream: which sets of constants it knows, and which of them its results are published under.</summary>
public sealed record LedgerConstants : StreamState
{
    public const string CurrentAlias = "current";

    internal static readonly Guid Stream = new("00000000-0000-0000-0000-000000000001");
    private static readonly ConcurrentDictionary<ConstantsSet, Constants> Ready = new();

    /// <summary>What <c>default</c> and the other aliases mean here, whatever a later release adds.</summary>
    public string Edition { get; init; } = "";

    public string Adopted { get; init; } = "";

    internal static async Task<LedgerConstants> LoadAsync(IQuerySession db) =>
        await db.LoadAsync<LedgerConstants>(Stream)
        ?? throw new RefusalException("The ledger's projections are incomplete. Run 'astroledger rebuild'.");

    internal Constants Current() => Named(Adopted);

    internal Constants Named(string name) => Ready.GetOrAdd(
        BuiltInConstants.Find(Names.Same(name, CurrentAlias) ? Adopted : name, Edition) ?? throw new NotFoundException(
            $"There are no constants named '{Spelling.Quotable(name)}'. They are: "
            + $"{string.Join(", ", Aliases().Concat(BuiltInConstants.All.Select(set => set.Name)))}."),
        set => new Constants(set));

    internal static IEnumerable<string> Aliases() => [CurrentAlias, .. BuiltInConstants.Aliases];
}

[StoredAs("ledger-created")]
public sealed record LedgerCreated(string Edition) : LedgerEvent<LedgerConstants>
{
    public override LedgerConstants ApplyTo(LedgerConstants before) =>
        before with { Edition = Edition, Adopted = BuiltInConstants.Find(BuiltInConstants.DefaultAlias, Edition)?.Name ?? Edition };

    public override string Describe() => $"ledger created with the constants of {Edition}";
}
