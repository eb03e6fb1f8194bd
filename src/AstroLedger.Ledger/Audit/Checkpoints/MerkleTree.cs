using System.Security.Cryptography;

namespace AstroLedger.Ledger;

/// <summary>The Merkle tree of RFC 9162, section 2.1, over leaves that can be replaced and added to.</summary>
/// <remarks>Pairing nodes from the left, and carrying an odd one up as it is, gives the same tree as the RFC's recursion.</remarks>
internal sealed class MerkleTree
{
    private readonly List<List<byte[]>> levels = [[]];
    private List<int> changed = [];

    public int Size => levels[0].Count;

    /// <summary>The root that a leaf and its <see cref="Proof"/> lead to; null if the proof does not fit a tree of that size.</summary>
    public static string? RootFrom(byte[] leaf, int place, int size, IEnumerable<byte[]> proof)
    {
        var (hash, siblings, fits) = (Leaf(leaf), new Queue<byte[]>(proof), place >= 0 && place < size);
        for (; fits && size > 1; (place, size) = (place / 2, size - size / 2))
        {
            if ((place ^ 1) < size && (fits = siblings.TryDequeue(out var sibling)))
            {
                hash = place % 2 == 0 ? Node(hash, sibling!) : Node(sibling!, hash);
            }
        }

        return fits && siblings.Count == 0 ? Convert.ToHexStringLower(hash) : null;
    }

    /// <param name="place">That of a leaf, or <see cref="Size"/> to add one.</param>
    public void Set(int place, byte[] leaf)
    {
        Put(levels[0], place, Leaf(leaf));
        changed.Add(place);
    }

    /// <summary>It hashes only what lies above the leaves that were set since it was last asked.</summary>
    public string Root()
    {
        for (var level = 0; levels[level] is { Count: > 1 } below; level++)
        {
            if (levels.Count == level + 1)
            {
                levels.Add([]);
            }

            changed = [.. changed.Select(place => place / 2).Distinct().Order()];
            foreach (var at in changed)
            {
                Put(levels[level + 1], at, 2 * at + 1 < below.Count ? Node(below[2 * at], below[2 * at + 1]) : below[2 * at]);
            }
        }

        changed.Clear();
        return Convert.ToHexStringLower(Size == 0 ? SHA256.HashData([]) : levels[^1][0]);
    }

    /// <summary>A leaf's inclusion proof: the siblings on its way to the root. Ask for the <see cref="Root"/> first.</summary>
    public IEnumerable<byte[]> Proof(int place) =>
        levels.Select((nodes, level) => nodes.ElementAtOrDefault((place >> level) ^ 1)).OfType<byte[]>();

    private static byte[] Leaf(byte[] content) => SHA256.HashData([0, .. content]);

    private static byte[] Node(byte[] left, byte[] right) => SHA256.HashData([1, .. left, .. right]);

    private static void Put(List<byte[]> nodes, int place, byte[] hash)
    {
        if (place == nodes.Count)
        {
            nodes.Add(hash);
        }

        nodes[place] = hash;
    }
}
