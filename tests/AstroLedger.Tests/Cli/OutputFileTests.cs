using AstroLedger.Cli;
using AstroLedger.Sky;
using AstroLedger.Testing;
using AstroLedger.Web;

namespace AstroLedger.Tests.Cli;

[Trait("Needs", "nothing")]
public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_disk_that_fills_up_leaves_no_file_and_the_message_names_the_one_that_was_wanted()
    {
        var kept = folder.Write("kept.csv", "readings");
        var path = Path.ChangeExtension(kept, ".zip");

        var fault = await Assert.ThrowsAsync<IOException>(() => OutputFile.CreateAsync(path, async file =>
        {
            await file.WriteAsync(new byte[100_000]);
            throw new IOException("No space left on device");
        }));

        Assert.StartsWith($"{path}: it could not be written", fault.Message);
        Assert.Equal([kept], Directory.GetFiles(Path.GetDirectoryName(kept)));
    }

    [Fact]
    public void Several_files_are_written_all_or_none_and_replace_nothing()
    {
        var kept = folder.Write("kept.csv", "readings");

        Assert.Throws<RefusalException>(() => OutputFile.CreateAll([($"{kept}.new", [1]), (kept, [2])]));

        Assert.Equal([kept], Directory.GetFiles(Path.GetDirectoryName(kept)));
        Assert.Equal("readings", File.ReadAllText(kept));
    }

    [Theory]
    [InlineData("Pillar 10", "Pillar-10-sheet.pdf")]
    [InlineData("Пункт «Ёлка»", "Пункт-Ёлка-sheet.pdf")]
    [InlineData("../a\";\r\nb=c", "a-b-c-sheet.pdf")]
    [InlineData("***", "sheet.pdf")]
    public void A_download_is_named_by_the_letters_and_figures_of_its_subject(string station, string name) =>
        Assert.Equal(name, DownloadName.For(".pdf", station, "sheet"));
}
