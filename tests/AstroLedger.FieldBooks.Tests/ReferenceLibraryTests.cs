using System.Text;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tests;

public class ReferenceLibraryTests
{
    private readonly ReferenceLibrary library = new();

    /// <summary>The hashes that the first release printed. Ledgers hold them, so they may never change.</summary>
    [Theory]
    [InlineData("iau2006-2026.09", "adeb9968d8b983a65b740ebc0869e792f81b4de57c5d583f632036b3209f67ff")]
    [InlineData("iau1976-2026.09", "279fc1f17120ddda622cfb9de0a494c735b513feff5b64917712f542c2c3bb6e")]
    [InlineData("as-recorded-2026.09", "719c9acbb80a0ce800a061221bd5b0b59bf8da84d4a114e96acfc9abd6f7085d")]
    public void A_built_in_set_keeps_its_hash(string name, string hash) =>
        Assert.Equal(hash, library.Load(BuiltInConstants.Find(name)).Hash);

    [Fact]
    public void An_added_file_is_known_only_to_the_library_that_it_was_added_to()
    {
        var headingAndOneStar = File.ReadLines(DataFile.Shipped("stars.csv").Path)
            .Where(line => !line.StartsWith('#'))
            .Take(2);
        var bytes = Encoding.UTF8.GetBytes(string.Join('\n', headingAndOneStar));

        var file = library.Add(FileKind.Catalogues, "one-star.csv", bytes);

        Assert.Equal("1 star", FileKind.Catalogues.Describe(file, library));
        Assert.True(library.Contains(FileKind.Catalogues, file));
        Assert.False(new ReferenceLibrary().Contains(FileKind.Catalogues, file));
    }

    [Fact]
    public void A_copy_of_a_shipped_file_is_refused_as_the_wrong_kind()
    {
        var stars = File.ReadAllBytes(DataFile.Shipped("stars.csv").Path);

        var refusal = Assert.Throws<RefusalException>(() => library.Add(FileKind.DeltaTTables, "given.csv", stars));

        Assert.StartsWith("given.csv", refusal.Message);
    }
}
