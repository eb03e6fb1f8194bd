using System.Text;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>The state of the whole ledger at one moment, in a few lines that can be signed. No member may be renamed or added.</summary>
/// <param name="Cause"><c>request</c>, <c>export</c>, <c>daily</c>, or the stored names of the milestones that it was owed to.</param>
/// <param name="Size">The number of leaves.</param>
/// <param name="Root">Of the Merkle tree over its heads.</param>
/// <param name="Previous">The <see cref="Signed{T}.Digest"/> of the checkpoint before it.</param>
public sealed record Checkpoint(long Number, DateTimeOffset At, string Cause, int Size, string Root, string? Previous = null);

/// <summary>How far one stream, or one subject's list of results, had got: a leaf of a checkpoint's tree.</summary>
/// <param name="Checkpoint">The first that had it. It stays in the later ones until another head takes its place.</param>
/// <param name="Place">In the tree. A stream keeps its place for ever.</param>
/// <param name="Hash">That of its last event or result, which rests on all before it.</param>
public sealed record Head(long Checkpoint, int Place, string Kind, Guid Id, long Version, string Hash)
{
    public const string OfStream = "stream";
    public const string OfResults = "results";

    /// <summary>In a dossier, which has only some of the heads: its inclusion proof, in hexadecimal.</summary>
    public IReadOnlyList<string>? Proof { get; init; }

    internal byte[] Leaf() => Encoding.UTF8.GetBytes($"{Kind} {Id} {Version} {Hash}");

    /// <returns>False, with the tree half changed, where one has no place in it.</returns>
    internal static bool Plant(IEnumerable<Head?> heads, MerkleTree tree)
    {
        foreach (var head in heads)
        {
            if (head is null || head.Place < 0 || head.Place > tree.Size)
            {
                return false;
            }

            tree.Set(head.Place, head.Leaf());
        }

        return true;
    }

    /// <summary>Whether these, planted in a tree, make it the checkpoint's.</summary>
    internal static bool Give(Checkpoint checkpoint, IEnumerable<Head?> heads, MerkleTree tree) =>
        Plant(heads, tree) && tree.Size == checkpoint.Size && tree.Root() == checkpoint.Root;
}

/// <summary>A checkpoint as a list shows it.</summary>
/// <param name="Signer">The fingerprint of the key that signed it.</param>
public sealed record CheckpointView(long Number, DateTimeOffset At, string Cause, int Size, string Root, string Signer)
{
    /// <summary>The latest 500, newest first.</summary>
    public static async Task<IReadOnlyList<CheckpointView>> ListAsync(IQuerySession db) =>
    [
        .. (await db.QueryAsync<string>("select data::text from ledger.checkpoints order by number desc limit 500"))
            .Select(json => Of(JsonSerializer.Deserialize<Signed<Checkpoint>>(json, AuditJson.Options)!)),
    ];

    internal static CheckpointView Of(Signed<Checkpoint> signed)
    {
        var (number, at, cause, size, root, _) = signed.Statement;
        return new(number, at, cause, size, root, signed.Signer());
    }
}
