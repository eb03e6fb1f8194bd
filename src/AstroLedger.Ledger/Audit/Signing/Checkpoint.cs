using System.Text;

namespace AstroLedger.Ledger.Audit.Signing;

/// <summary>
/// The state of the whole ledger at one moment, in a few lines that can be signed. No member may be renamed, and a new
/// one must be null in the earlier checkpoints.
/// </summary>
/// <param name="Cause">Such as <c>request</c>, <c>export</c> or <c>daily</c>, or the names of its milestones.</param>
/// <param name="Size">The number of its heads.</param>
/// <param name="Root">The root of the Merkle tree over its heads.</param>
/// <param name="Previous">The <see cref="Signed{T}.Digest"/> of the checkpoint before it.</param>
/// <param name="Engine">The engine whose results it vouches for. Formats 1 and 2 named none.</param>
public sealed record Checkpoint(
    long Number, DateTimeOffset At, string Cause, int Size, string Root, string? Previous = null, string? Engine = null)
{
    /// <summary>The engine of all the releases whose checkpoints name none.</summary>
    public const string FirstEngine = "1";

    internal const string CauseOfMigration = "migration";
    internal const string CauseOfRestoration = "restoration";

    internal string EngineOfItsTime() => Engine ?? FirstEngine;

    /// <summary>Sets heads in a tree, and tells whether the tree is then this checkpoint's.</summary>
    /// <param name="heads">They may be from a damaged file. If one has no place, the tree is spoilt.</param>
    internal bool IsRootOf(MerkleTree tree, IEnumerable<Head?> heads)
    {
        foreach (var head in heads)
        {
            if (head is null || head.Place < 0 || head.Place > tree.Size)
            {
                return false;
            }

            tree.Set(head.Place, head.ToLeaf());
        }

        return tree.Size == Size && tree.Root() == Root;
    }
}

/// <summary>How far one stream, or one subject's list of results, had got: a leaf of a checkpoint's tree.</summary>
/// <param name="Checkpoint">The first that had it. It stays in the later ones until another head replaces it.</param>
/// <param name="Place">Its place among the leaves. A stream keeps its place for ever.</param>
/// <param name="Hash">The hash of the last event or result, which rests on all those before it.</param>
public sealed record Head(long Checkpoint, int Place, string Kind, Guid Id, long Version, string Hash)
{
    public const string OfStream = "stream";
    public const string OfResults = "whole-results";

    /// <summary>Results without their sessions' own, as formats 1 and 2 signed them. These heads never move.</summary>
    public const string OfOutlines = "results";

    /// <summary>Its inclusion proof in hexadecimal. Only a dossier needs one, since it has only some heads.</summary>
    public IReadOnlyList<string>? Proof { get; init; }

    /// <summary>The engine whose results it vouches for, once its checkpoint has been checked.</summary>
    internal string? Engine { get; init; }

    /// <summary>Whether it comes from a lodged checkpoint, and not from the ledger that is being checked.</summary>
    internal bool IsLodged { get; init; }

    internal byte[] ToLeaf() => Encoding.UTF8.GetBytes($"{Kind} {Id} {Version} {Hash}");
}
