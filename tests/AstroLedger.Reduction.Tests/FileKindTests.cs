using System.Text.Json;

namespace AstroLedger.Reduction.Tests;

public class FileKindTests
{
    private static readonly ConstantsParts Usual = Books.Default.Set.Parts;
    private static readonly SourceFile Table = new("tides.txt", "a1");

    [Fact]
    public void A_new_kind_of_file_leaves_a_set_without_one_as_it_was_stored_and_hashed()
    {
        Assert.DoesNotContain("otherFiles", JsonSerializer.Serialize(Usual, JsonSerializerOptions.Web));
        Assert.Equal("", new Tides().Parts.Single().Content(Usual));
    }

    [Fact]
    public void A_file_of_a_new_kind_is_stored_and_explained_and_touches_every_session()
    {
        var (kind, part) = (new Tides(), new Tides().Parts.Single());
        var stored = JsonSerializer.Deserialize<ConstantsParts>(JsonSerializer.Serialize(kind.With(Usual, Table)));

        Assert.Equal([Table], kind.In(stored));
        Assert.Equal(("a1", "none → tides.txt"), (part.Content(part.Replace(Usual, stored)), part.DescribeChange(Usual, stored)));
        Assert.True(Footprint.AreAllTouched(Books.Default, new Constants(Books.Default.Set with { Parts = stored })));
    }

    [Theory]
    [InlineData("ocean-loading", "on", "'ocean-loading'")]
    [InlineData("precession", "iau2040", "'precession iau2040'")]
    [InlineData("tides", "a1", "'tides'")]
    public void A_set_with_a_part_of_a_later_release_keeps_its_own_hash_and_is_refused(string name, string value, string named)
    {
        var parts = name == "tides"
            ? new Tides().With(Usual, Table)
            : Usual with { Choices = new Dictionary<string, string> { [name] = value } };

        Assert.Contains((name, value), parts.Contents());
        Assert.Contains(named, Assert.Throws<RefusalException>(new ConstantsSet("later", "", parts).RequireKnown).Message);
    }

    private sealed class Tides() : FileKind<string>("tides", "tides", "A table of tides.")
    {
        private protected override string Read(DataFile file) => File.ReadAllText(file.Path);
    }
}
