using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using AstroLedger.Testing;

namespace AstroLedger.Tests;

/// <summary>Runs the manual's commands as they are printed, in a shell, against the built program.</summary>
[SupportedOSPlatform("linux")]
public sealed class ManualTests
{
    [Fact]
    public async Task The_tutorials_can_be_followed_and_begin_with_what_the_README_shows()
    {
        var printed = await RunAsync(Blocks(Page("docs/tutorials.md"), "sh"));

        Assert.StartsWith(Blocks(Page("README.md"), "console").Split('\n', 2)[1], printed);
        Assert.Contains("Misread 8 as 3", printed);
        Assert.Matches(@"line-1 +Laplace 1 \(simulated\) +in-review", printed);
        Assert.Contains("Sound: ", printed);
        Assert.Contains("model simulated-geoid.gtx", printed);
        Assert.Matches(@"Valley 06 \(simulated\) .* -0\.063\n", printed);
        Assert.Matches(@"Valley 12 \(simulated\) .* \+0\.413 +±0\.004", printed);
        Assert.Contains("Wrote valley.gpkg", printed);

        var explained = Regex.Matches(Page("docs/tutorials.md"), @"\| (\d+°[^|]+) \|(?:[^|]+\|){4} (\d+°[^|]+) \|");
        Assert.Equal(3, explained.Count);
        Assert.All(explained, row => Assert.Contains($"{row.Groups[1]} → {row.Groups[2]}", printed));
    }

    [Fact]
    public async Task The_README_and_the_walk_through_of_constants_can_be_followed()
    {
        // The one command runs these tests, and the other is the demo with its server, which the browser's tests start.
        var commands = Blocks(Page("README.md"), "sh")
            .Split('\n')
            .Where(line => !line.StartsWith("scripts/", StringComparison.Ordinal));

        var printed = await RunAsync(string.Join('\n', commands) + Blocks(Page("docs/constants.md"), "sh"));

        Assert.Matches(@"correction +-7\.5\d\d″", printed);
    }

    [Fact]
    public void Every_link_between_the_pages_leads_somewhere()
    {
        var pages = Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
            .Append(Path.Combine(Repository.Root, "README.md"));
        Assert.Empty(
            from page in pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let target = link.Groups[1].Value is [_, ..] path ? Path.Combine(Path.GetDirectoryName(page), path) : page
            where !File.Exists(target) || (link.Groups[2].Value is [_, ..] anchor && !Anchors(target).Contains(anchor))
            select $"{Path.GetFileName(page)}: {link}");
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(heading => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-'));

    private static string Page(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    private static string Blocks(string page, string language) =>
        string.Concat(Regex.Matches(page, $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value));

    private static async Task<string> RunAsync(string script)
    {
        using var folder = new ScratchFolder();
        Directory.CreateSymbolicLink(Path.Combine(folder.Path, "samples"), Path.Combine(Repository.Root, "samples"));
        const string Start = """
            set -euo pipefail
            astroledger() { dotnet "$0" "$@"; }
            export ASTROLEDGER_DATA=$PWD/ledger ASTROLEDGER_DATABASE=
            trap 'astroledger database stop' EXIT

            """;
        var program = Path.Combine(AppContext.BaseDirectory, "AstroLedger.dll");
        using var shell = Process.Start(new ProcessStartInfo("bash", ["-c", Start + script, program])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync(TestDatabases.Cancel);
        Assert.True(shell.ExitCode == 0, await error);
        return await output;
    }
}
