using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Tests.Audit;

[Trait("Needs", "nothing")]
public sealed class HashingTests
{
    /// <summary>The leaves of Certificate Transparency's own test of its tree.</summary>
    private static readonly byte[][] Leaves =
        [
            .. " 00 10 2021 3031 40414243 5051525354555657 606162636465666768696a6b6c6d6e6f"
                .Split(' ')
                .Select(Convert.FromHexString),
        ];

    [Fact]
    public void The_tree_has_the_root_that_certificate_transparency_publishes()
    {
        var tree = new MerkleTree();
        Assert.Equal("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855", tree.Root());
        Array.ForEach(Leaves, leaf => tree.Set(tree.Size, leaf));
        Assert.Equal("5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328", tree.Root());
    }

    [Fact]
    public void A_tree_that_grows_and_changes_has_the_root_of_RFC_9162_and_a_proof_of_each_leaf_in_its_place_alone()
    {
        var random = new Random(9162);
        var tree = new MerkleTree();
        var leaves = new List<byte[]>();
        while (leaves.Count < 70)
        {
            for (var changes = random.Next(1, 6); changes > 0; changes--)
            {
                var place = Math.Min(leaves.Count, random.Next(2 * leaves.Count + 1));
                var leaf = BitConverter.GetBytes(random.NextInt64());
                leaves = [.. leaves.Take(place), leaf, .. leaves.Skip(place + 1)];
                tree.Set(place, leaf);
            }

            var root = Convert.ToHexStringLower(ByDefinition(leaves));
            Assert.Equal(root, tree.Root());
            Assert.All(leaves, (leaf, place) =>
            {
                Assert.Equal(root, MerkleTree.RootFrom(leaf, place, leaves.Count, tree.Proof(place)));
                Assert.NotEqual(root, MerkleTree.RootFrom(leaf, place + 1, leaves.Count, tree.Proof(place)));
                Assert.Null(MerkleTree.RootFrom(leaf, place, leaves.Count, [.. tree.Proof(place), leaf]));
            });
        }
    }

    /// <summary>From appendix B of RFC 8785.</summary>
    [Theory]
    [InlineData(0x8000000000000000, "0")]
    [InlineData(0x0000000000000001, "5e-324")]
    [InlineData(0xffefffffffffffff, "-1.7976931348623157e+308")]
    [InlineData(0x4430000000000000, "295147905179352830000")]
    [InlineData(0x44b52d02c7e14af6, "1e+23")]
    [InlineData(0x444b1ae4d6e2ef4f, "999999999999999900000")]
    [InlineData(0x444b1ae4d6e2ef50, "1e+21")]
    [InlineData(0x3eb0c6f7a0b5ed8c, "9.999999999999997e-7")]
    [InlineData(0x3eb0c6f7a0b5ed8d, "0.000001")]
    [InlineData(0x41b3de4355555554, "333333333.33333325")]
    [InlineData(0xbecbf647612f3696, "-0.0000033333333333333333")]
    public void A_fraction_is_spelt_as_RFC_8785_has_it(ulong bits, string text) =>
        Assert.Equal(text, CanonicalJson.Number(BitConverter.UInt64BitsToDouble(bits)));

    [Fact]
    public void Members_are_sorted_by_their_utf16_units_as_in_section_3_2_3_of_RFC_8785() => Assert.Equal(
        "{\"\\r\":1,\"1\":2,\"\u0080\":3,\"\u00f6\":4,\"\u20ac\":5,\"\ud83d\ude00\":6,\"\ufb33\":7}",
        Canonical("{\"\\u20ac\":5,\"\\r\":1,\"\ufb33\":7,\"1\":2,\"\ud83d\ude00\":6,\"\\u0080\":3,\"\u00f6\":4}"));

    [Fact]
    public void A_member_that_comes_twice_has_no_hash() =>
        Assert.Throws<JsonException>(() => Canonical("""{"a":1,"b":2,"\u0061":3}"""));

    private static string Canonical(string json) =>
        Encoding.UTF8.GetString(CanonicalWriter.Begin().Value(Encoding.UTF8.GetBytes(json)).Written);

    private static byte[] ByDefinition(List<byte[]> leaves)
    {
        var split = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)leaves.Count) / 2;
        return SHA256.HashData(
            leaves is [var only]
                ? [0, .. only]
                : [1, .. ByDefinition(leaves[..split]), .. ByDefinition(leaves[split..])]);
    }
}
