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

    private sealed class Tides() : FileKind<string>("tides", "tides", "A table of tides.")
    {
        private protected override string Read(DataFile file) => File.ReadAllText(file.Path);
    }
}
