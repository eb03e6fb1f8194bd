using AstroLedger.Testing;

namespace AstroLedger.Tests.Cli;

[Trait("Needs", "nothing")]
public sealed class TemplateCommandTests
{
    [Theory]
    [InlineData("night.xlsx")]
    [InlineData("night.csv")]
    public async Task A_template_is_a_book_and_never_replaces_one(string name)
    {
        using var folder = new ScratchFolder();
        var path = Path.Combine(folder.Path, name);
        Assert.Equal(
            new Run(0, "", ""), await Run.CommandAsync("template", "azimuth", "by", "hour", "angle", "--output", path));
        (await Run.CommandAsync("template", "latitude", "--output", path)).AssertRefused("already there");
        Assert.Equal(new Run(0, "method,azimuth by hour angle\n", ""), await Run.CommandAsync("transcribe", path));
    }
}
