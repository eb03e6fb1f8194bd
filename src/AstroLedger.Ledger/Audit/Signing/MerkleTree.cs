using System.Security.Cryptography;

namespace AstroLedger.Ledger.Audit.Signing;

/// <summary>The Merkle tree of RFC 9162, section 2.1, over leaves that can be replaced and added to.</summary>
/// <remarks>
/// Nodes are paired from the left, and an odd one is carried up as it is. That gives the same tree as the RFC's
/// recursive definition.
/// </remarks>
internal sealed class MerkleTree
{
    private const byte LeafPrefix = 0;
    private const byte NodePrefix = 1;

    /// <summary>The hashes of each level, from the leaves up to the root.</summary>
    private readonly List<List<byte[]>> levels = [[]];
    private readonly List<int> changedLeaves = [];

    public int Size => levels[0].Count;

    public IReadOnlyList<byte[]> LeafHashes => levels[0];

    /// <summary>The root that a leaf and its <see cref="Proof"/> lead to.</summary>
    /// <returns>Null if the proof does not fit a tree of that size.</returns>
    public static string? RootFrom(byte[] leaf, int place, int size, IEnumerable<byte[]> proof)
    {
        if (place < 0 || place >= size)
        {
            return null;
        }

        var hash = HashLeaf(leaf);
        var siblings = new Queue<byte[]>(proof);
        while (size > 1)
        {
            if (SiblingOf(place) < size)
            {
                if (!siblings.TryDequeue(out var sibling))
                {
                    return null;
                }

                hash = int.IsEvenInteger(place) ? HashNode(hash, sibling) : HashNode(sibling, hash);
            }

            place /= 2;
            size -= size / 2;
        }

        return siblings.Count == 0 ? Convert.ToHexStringLower(hash) : null;
    }

    /// <param name="place">That of a leaf to replace, or <see cref="Size"/> to add one.</param>
    public void Set(int place, byte[] leaf) => SetHash(place, HashLeaf(leaf));

    /// <summary>Sets the root of a whole subtree as a leaf. All but the last must have the same power of two.</summary>
    public void SetHash(int place, byte[] hash)
    {
        SetOrAdd(levels[0], place, hash);
        changedLeaves.Add(place);
    }

    /// <summary>Only the nodes above the leaves that were set since the last call are hashed again.</summary>
    public string Root()
    {
        var changed = changedLeaves;
        for (var level = 0; levels[level].Count > 1; level++)
        {
            if (levels.Count == level + 1)
            {
                levels.Add([]);
            }

            changed = [.. changed.Select(place => place / 2).Distinct().Order()];
            foreach (var parent in changed)
            {
                SetOrAdd(levels[level + 1], parent, HashChildren(levels[level], parent));
            }
        }

        changedLeaves.Clear();
        return Convert.ToHexStringLower(Size == 0 ? SHA256.HashData([]) : levels[^1][0]);
    }

    /// <summary>A leaf's inclusion proof: the siblings on its way up. Call <see cref="Root"/> first.</summary>
    public IEnumerable<byte[]> Proof(int place)
    {
        foreach (var nodes in levels)
        {
            if (SiblingOf(place) < nodes.Count)
            {
                yield return nodes[SiblingOf(place)];
            }

            place /= 2;
        }
    }

    private static int SiblingOf(int place) => int.IsEvenInteger(place) ? place + 1 : place - 1;

    private static byte[] HashLeaf(byte[] content) => SHA256.HashData([LeafPrefix, .. content]);

    private static byte[] HashNode(byte[] left, byte[] right) => SHA256.HashData([NodePrefix, .. left, .. right]);

    private static byte[] HashChildren(List<byte[]> children, int parent)
    {
        var left = 2 * parent;
        return left + 1 < children.Count ? HashNode(children[left], children[left + 1]) : children[left];
    }

    private static void SetOrAdd(List<byte[]> nodes, int place, byte[] hash)
    {
        if (place == nodes.Count)
        {
            nodes.Add(hash);
        }
        else
        {
            nodes[place] = hash;
        }
    }
}
