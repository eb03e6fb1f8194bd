using System.Text.Json;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Tests;

public class FileKindTests
{
    private static readonly ConstantsParts DefaultParts = BuiltInConstants.Default.Parts;
    private static readonly SourceFile TideTable = new("tides.txt", "a1");
    private static readonly TideFiles Tides = new();
    private static readonly PartDefinition TidesPart = PartDefinition.ForFiles(Tides, "tides");

    [Fact]
    public void A_new_kind_of_file_leaves_a_set_without_one_as_it_was_stored_and_hashed()
    {
        var released = BuiltInConstants.Find("iau2006-2026.09").Parts;

        Assert.DoesNotContain("otherFiles", JsonSerializer.Serialize(released, JsonSerializerOptions.Web));
        Assert.Equal("", TidesPart.Content(released));
    }

    [Fact]
    public void A_file_of_a_new_kind_is_stored_and_explained_and_affects_every_session()
    {
        var json = JsonSerializer.Serialize(Tides.With(DefaultParts, [TideTable]));
        var stored = JsonSerializer.Deserialize<ConstantsParts>(json);

        Assert.Equal([TideTable], Tides.FilesIn(stored));
        Assert.Equal("a1", TidesPart.Content(TidesPart.Replace(DefaultParts, stored)));
        Assert.Equal("none → tides.txt", TidesPart.DescribeChange(DefaultParts, stored));
        Assert.True(ConstantsUsage.AreAllAffected(Books.Default, Books.Default.With(stored)));
    }

    [Theory]
    [InlineData("ocean-loading", "on", "'ocean-loading'")]
    [InlineData("precession", "iau2040", "'precession iau2040'")]
    [InlineData("tides", "a1", "'tides'")]
    public void A_set_with_a_part_of_a_later_release_keeps_its_own_hash_and_is_refused(
        string name, string value, string quoted)
    {
        var parts = name == "tides"
            ? Tides.With(DefaultParts, [TideTable])
            : DefaultParts with { Choices = new Dictionary<string, string> { [name] = value } };
        var set = new ConstantsSet("later", "", parts);

        Assert.Contains((name, value), parts.Contents());
        Assert.Contains(quoted, Assert.Throws<RefusalException>(set.RequireKnown).Message);
    }

    [Fact]
    public void A_set_has_one_table_of_leap_seconds()
    {
        var newer = new SourceFile("newer.dat", "b2");
        var newest = new SourceFile("newest.dat", "c3");

        Assert.Equal(newer, FileKind.LeapSecondTables.With(DefaultParts, [newer]).LeapSeconds);
        Assert.Throws<RefusalException>(() => FileKind.LeapSecondTables.With(DefaultParts, [newest, newer]));
    }

    [Fact]
    public void Constants_ask_for_no_file_until_it_is_needed()
    {
        var constants = new ReductionConstants(BuiltInConstants.Default, new NoFiles());

        Assert.NotNull(constants.Sky.Find("Sun"));
        Assert.Equal("stars.csv", Assert.Throws<FileNotFoundException>(() => constants.Sky.Find("Vega")).Message);
    }

    private sealed class TideFiles() : FileKind<string>("tides", "tides", "A table of tides.");

    private sealed class NoFiles : IReferenceData
    {
        public IProjLibrary Proj => ReferenceLibrary.Shared.Proj;

        public T Content<T>(FileKind<T> kind, SourceFile file) => throw new FileNotFoundException(file.Name);
    }
}
