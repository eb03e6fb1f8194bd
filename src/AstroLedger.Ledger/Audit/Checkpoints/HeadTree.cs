using System.Security.Cryptography;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using Npgsql;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>
/// The Merkle tree of a checkpoint in the database, of which only the top is in memory: the root of each block of
/// 256 heads. A block's heads are read when one of them is needed.
/// </summary>
/// <remarks>
/// The latest top is kept in a table. It is believed only if it gives the root that was signed, and a block only if
/// it gives its root in the top.
/// </remarks>
internal sealed class HeadTree
{
    public const string TableName = "checkpoint_top";
    public const string Sql = $"create table if not exists ledger.{TableName} (block_roots bytea not null);";

    /// <summary>It is a power of two, so that each block is a subtree.</summary>
    private const int HeadsInBlock = 256;

    private readonly Snapshot snapshot;
    private readonly long checkpoint;
    private readonly MerkleTree top = new();
    private Block? open;

    private HeadTree(Snapshot snapshot, Checkpoint? checkpoint)
    {
        this.snapshot = snapshot;
        this.checkpoint = checkpoint?.Number ?? 0;
        Size = checkpoint?.Size ?? 0;
    }

    /// <summary>The number of its heads.</summary>
    public int Size { get; private set; }

    /// <returns>Null unless the kept top is this checkpoint's.</returns>
    public static async Task<HeadTree?> FromKeptTopAsync(Snapshot snapshot, Checkpoint checkpoint)
    {
        var kept = await snapshot
            .RowsAsync($"select block_roots from ledger.{TableName}", row => row.GetFieldValue<byte[]>(0))
            .FirstOrDefaultAsync();
        var blockCount = (checkpoint.Size + HeadsInBlock - 1) / HeadsInBlock;
        if (kept?.Length != blockCount * SHA256.HashSizeInBytes)
        {
            return null;
        }

        var tree = new HeadTree(snapshot, checkpoint);
        foreach (var root in kept.Chunk(SHA256.HashSizeInBytes))
        {
            tree.top.SetHash(tree.top.Size, root);
        }

        return tree.Root() == checkpoint.Root ? tree : null;
    }

    /// <param name="checkpoint">Null for the empty tree that comes before the first.</param>
    /// <returns>Null unless the heads give the root that was signed.</returns>
    public static async Task<HeadTree?> FromAllHeadsAsync(Snapshot snapshot, Checkpoint? checkpoint)
    {
        var tree = new HeadTree(snapshot, checkpoint);
        var count = 0;
        await foreach (var heads in snapshot.HeadsAtAsync(tree.checkpoint).Chunk(HeadsInBlock))
        {
            if (heads.Any(head => head.Place != count++))
            {
                return null;
            }

            tree.top.SetHash(tree.top.Size, new Block(tree.top.Size, [.. heads]).Root());
        }

        return count == tree.Size && (checkpoint is null || tree.Root() == checkpoint.Root) ? tree : null;
    }

    /// <summary>Replaces a head, or adds one at the end. Heads must come in order of place.</summary>
    /// <param name="last">The head that it replaces; null for a new one.</param>
    /// <returns>False, and nothing is changed, unless the last head and its block are as they were signed.</returns>
    public async ValueTask<bool> TrySetAsync(Head? last, Head head)
    {
        if (head.Place < 0 || head.Place > Size || await OpenBlockAsync(head.Place) is not { } block)
        {
            return false;
        }

        var place = head.Place % HeadsInBlock;
        if (block.Heads.ElementAtOrDefault(place) != last)
        {
            return false;
        }

        block.Set(place, head);
        Size = Math.Max(Size, head.Place + 1);
        return true;
    }

    public string Root()
    {
        CloseBlock();
        return top.Root();
    }

    /// <summary>A head's inclusion proof: its way up to its block's root, and from there to the tree's.</summary>
    /// <returns>Null if its block is not as it was signed.</returns>
    public async Task<List<byte[]>?> ProveAsync(Head head) => await OpenBlockAsync(head.Place) is { } block
        ? [.. block.Tree.Proof(head.Place % HeadsInBlock), .. top.Proof(block.Number)]
        : null;

    /// <summary>Keeps the top for the next checkpoint, if the transaction commits.</summary>
    public async Task KeepTopAsync(NpgsqlTransaction transaction)
    {
        CloseBlock();
        await transaction.RunAsync($"delete from ledger.{TableName}");
        await transaction.RunAsync(
            $"insert into ledger.{TableName} values ($1)", top.LeafHashes.SelectMany(root => root).ToArray());
    }

    private async ValueTask<Block?> OpenBlockAsync(int place)
    {
        var number = place / HeadsInBlock;
        if (open?.Number == number)
        {
            return open;
        }

        CloseBlock();
        if (number == top.Size)
        {
            return open = new Block(number, []);
        }

        var first = number * HeadsInBlock;
        var block = new Block(number, await snapshot.HeadsAtAsync(checkpoint, first, HeadsInBlock).ToListAsync());
        return open = block.Root().SequenceEqual(top.LeafHashes[number]) ? block : null;
    }

    private void CloseBlock()
    {
        if (open is { IsChanged: true })
        {
            top.SetHash(open.Number, open.Root());
        }

        open = null;
    }

    private sealed class Block
    {
        public Block(int number, List<Head> heads)
        {
            Number = number;
            Heads = heads;
            heads.ForEach(head => Tree.Set(Tree.Size, head.ToLeaf()));
        }

        public int Number { get; }

        public List<Head> Heads { get; }

        public MerkleTree Tree { get; } = new();

        public bool IsChanged { get; private set; }

        public byte[] Root() => Convert.FromHexString(Tree.Root());

        public void Set(int place, Head head)
        {
            if (place == Heads.Count)
            {
                Heads.Add(head);
            }

            Heads[place] = head;
            Tree.Set(place, head.ToLeaf());
            IsChanged = true;
        }
    }
}
