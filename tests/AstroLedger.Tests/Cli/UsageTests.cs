using System.CommandLine;

namespace AstroLedger.Tests.Cli;

[Trait("Needs", "nothing")]
public sealed class UsageTests
{
    public static TheoryData<string> Commands => [.. Paths(CommandLine.Root(), "")];

    [Theory, MemberData(nameof(Commands))]
    public async Task Every_commands_help_shows_an_example_that_parses(string command)
    {
        var run = await Run.CommandAsync([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"]);
        Assert.Equal((0, ""), (run.Status, run.Error));
        var examples = run.Output.Split("\nExample") is [_, var rest] ? rest.Split("\n  astroledger ")[1..] : [];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Empty(CommandLine.Root().Parse(example.Split(" > ")[0].Trim()).Errors));
    }

    [Theory]
    [InlineData("tempalte", "Did you mean 'template'?")]
    [InlineData("transcribe", "See 'astroledger transcribe --help'")]
    [InlineData("transcribe a.csv --shet A", "Did you mean '--sheet'?")]
    [InlineData("import a.csv --dryrun", "Did you mean '--dry-run'?")]
    [InlineData("serve --update-every 0.5", "--update-every takes a whole number, and not '0.5'.")]
    [InlineData("constants try default --tolerance half", "--tolerance takes a number, such as 0.5, and not 'half'.")]
    [InlineData("import -n a.csv", "'-n' is not understood")]
    [InlineData("attachment add 3f2a a.jpg --captoin Page", "Did you mean '--caption'?")]
    [InlineData("transcribe -- --odd.csv", "--odd.csv: there is no such file.")]
    [InlineData("transcribe nowhere.csv", "nowhere.csv: there is no such file.")]
    [InlineData("transcribe .", "this is a folder")]
    [InlineData("template sundial", "is not one of: latitude")]
    public async Task Input_that_cannot_be_taken_ends_with_status_2_and_the_cause(string line, string cause) =>
        (await Run.CommandAsync(line.Split(' '))).AssertRefused(cause);

    [Fact]
    public async Task A_name_cannot_steer_the_terminal() =>
        (await Run.CommandAsync(
            "transcribe", "\u001B[2J\u009B\u202Ea.csv")).AssertRefused("\uFFFD[2J\uFFFD\uFFFDa.csv");

    /// <summary>The commands that do something, and not those that only gather others.</summary>
    private static IEnumerable<string> Paths(Command command, string path) =>
        command.Subcommands.Count == 0
            ? [path]
            : command.Subcommands.SelectMany(below => Paths(below, $"{path} {below.Name}"));
}
