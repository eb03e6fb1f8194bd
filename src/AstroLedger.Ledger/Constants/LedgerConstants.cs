using System.Collections.Concurrent;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Constants;

/// <summary>The ledger's own stream: the sets of constants that it knows, and the one that it has adopted.</summary>
public sealed record LedgerConstants : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes =
    [
        typeof(LedgerCreated),
        typeof(ConstantsAdded),
        typeof(ConstantsAdopted),
    ];

    /// <summary>The alias of the adopted set.</summary>
    public const string CurrentAlias = "current";

    internal static readonly Guid Stream = new("00000000-0000-0000-0000-000000000001");

    /// <summary>A set never changes, and its name includes its hash, so all ledgers in a process share these.</summary>
    private static readonly ConcurrentDictionary<ConstantsName, ReductionConstants> Loaded = new();

    /// <summary>Fixes what <c>default</c> and the other aliases mean here, whatever a later release adds.</summary>
    public string Edition { get; init; } = "";

    /// <summary>The name of the set that results are published under.</summary>
    public string Adopted { get; init; } = "";

    /// <summary>The engine that was last adopted for all results; null if none ever was.</summary>
    public string? AdoptedEngine { get; init; }

    /// <summary>The sets that were made here, oldest first.</summary>
    public IReadOnlyList<ConstantsAdded> Added { get; init; } = [];

    /// <summary>Until there is an adoption, this is the creation of the ledger.</summary>
    public Adoption LastAdoption { get; init; } = null!;

    internal static IEnumerable<string> Aliases => [CurrentAlias, .. BuiltInConstants.Aliases];

    /// <summary>A set by its name or an alias, ready to compute with.</summary>
    public static async Task<ReductionConstants> NamedAsync(IQuerySession db, string name)
    {
        var ledger = await LoadAsync(db);
        return await ledger.ReadyAsync(db, name);
    }

    internal static Task<ReductionConstants> AdoptedAsync(IQuerySession db) => NamedAsync(db, CurrentAlias);

    internal static async Task<LedgerConstants> LoadAsync(IQuerySession db) =>
        await db.LoadAsync<LedgerConstants>(Stream)
        ?? throw new RefusalException("The ledger's projections are incomplete. Run 'astroledger rebuild'.");

    internal IEnumerable<ConstantsSet> Sets() => BuiltInConstants.All.Concat(Added.Select(added => added.Set));

    /// <remarks>The ledger's own sets come first, so that no set of a later release can displace one.</remarks>
    internal ConstantsSet? Find(string name)
    {
        if (Names.Same(name, CurrentAlias))
        {
            return Find(Adopted);
        }

        var own = Added.FirstOrDefault(added => Names.Same(added.Set.Name, name));
        return own?.Set ?? BuiltInConstants.Find(name, Edition);
    }

    internal ConstantsSet Named(string name) => Require(name, "constants");

    /// <param name="field">The command's member that holds the name.</param>
    internal ConstantsSet Require(string name, string field)
    {
        if (Find(name) is { } found)
        {
            return found;
        }

        var known = string.Join(", ", Aliases.Concat(Sets().Select(set => set.Name)));
        var message = $"There are no constants named '{Spelling.Quotable(name)}'. They are: {known}.";
        throw new NotFoundException(message) { Field = field };
    }

    /// <summary>The proper name and the hash of the set that a name or an alias stands for.</summary>
    internal ConstantsName NameOf(string name)
    {
        var set = Named(name);
        return new ConstantsName(set.Name, set.Parts.Hash());
    }

    /// <inheritdoc cref="ReadyAsync(IHistory, string)"/>
    internal Task<ReductionConstants> ReadyAsync(IQuerySession db, string name = CurrentAlias) =>
        ReadyAsync(new StoredHistory(db), name);

    /// <summary>Makes a set ready to compute with, fetching those of its files that this process lacks.</summary>
    internal async Task<ReductionConstants> ReadyAsync(IHistory history, string name)
    {
        var set = Named(name);
        set.RequireKnown();
        await FetchFilesAsync(history, set.Parts.Files());
        return Loaded.GetOrAdd(NameOf(name), _ => ReferenceLibrary.Shared.Load(set));
    }

    /// <summary>The last day that a set has measured Earth orientation for. Its other files are not read.</summary>
    internal async Task<DateOnly> LastMeasuredAsync(IQuerySession db, string name)
    {
        var files = Named(name).Parts.EarthOrientation;
        await FetchFilesAsync(new StoredHistory(db), files.Select(file => ((FileKind)FileKind.IersSeries, file)));
        var day = files.Max(file => ReferenceLibrary.Shared.Content(FileKind.IersSeries, file).LastMeasured);
        return Days.Date(day!.Value).ToDateOnly();
    }

    private static async Task FetchFilesAsync(IHistory history, IEnumerable<(FileKind Kind, SourceFile File)> files)
    {
        var library = ReferenceLibrary.Shared;
        foreach (var (kind, file) in files.Where(used => !library.Contains(used.Kind, used.File)))
        {
            var content = await history.FileAsync(file.Sha256);
            if (Blobs.HashOf(content) != file.Sha256)
            {
                throw new InvalidDataException(
                    $"The ledger's copy of {file.Name} has been altered. Run 'astroledger verify'.");
            }

            library.Add(kind, file.Name, content);
        }
    }
}
