using System.Diagnostics;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

/// <summary>What the writer of a script starts from: the reference page, and the manual's example.</summary>
public sealed class ScriptingTests(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task The_reference_page_shows_the_routes_and_asks_no_other_host_for_anything()
    {
        await using var reader = await Site.VisitAsync("Reads the reference", Role.Reader);
        var page = reader.Page;
        var asked = new List<string>();
        page.Request += (_, request) => asked.Add(request.Url);
        await page.AddInitScriptAsync(
            "window.breaches = []; addEventListener('securitypolicyviolation', e => breaches.push(e.blockedURI))");

        var response = await page.GotoAsync("/reference/#tag/stations/GET/api/stations");

        await Expect(page.GetByText("the area lies across the 180th meridian").First).ToBeVisibleAsync();
        Assert.StartsWith("default-src 'none';", response.Headers["content-security-policy"]);
        Assert.Empty(await page.EvaluateAsync<string[]>("breaches"));
        Assert.All(asked, address => Assert.StartsWith($"{Site.Address}", address));
    }

    [Fact]
    public async Task The_Python_example_lists_every_station_and_goes_on_where_it_left_off()
    {
        using var folder = new ScratchFolder();
        var token = await Site.IssueTokenAsync("A script", Role.Reader);

        var first = await RunExampleAsync(token, folder);
        await Site.SendAsync(new ResetChronometer("Followed", "1984-06-07", "It ran down"));
        var second = await RunExampleAsync(token, folder);

        var stations = await StationListing.ListAsync(Site.Db);
        Assert.True(stations.Count > 10);
        Assert.Equal(stations.Count, first.Count(line => line.StartsWith("station ", StringComparison.Ordinal)));
        Assert.Contains(first, line => line.Contains("/1 ledger-created: ", StringComparison.Ordinal));
        var news = second.Where(line => line.StartsWith("event ", StringComparison.Ordinal)).ToList();
        Assert.Contains(news, line => line.Contains(" chronometer-reset: ", StringComparison.Ordinal));
        Assert.Empty(news.Intersect(first));
    }

    private async Task<string[]> RunExampleAsync(string token, ScratchFolder folder)
    {
        var script = Path.Combine(Repository.Root, "docs", "examples", "follow.py");
        using var python = Process.Start(new ProcessStartInfo("python3", [script, $"{Site.Address}", "cursor.txt"])
        {
            WorkingDirectory = folder.Path,
            Environment = { ["ASTROLEDGER_TOKEN"] = token, ["no_proxy"] = "*" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (python.StandardOutput.ReadToEndAsync(), python.StandardError.ReadToEndAsync());
        await python.WaitForExitAsync(TestDatabases.Cancel);
        Assert.True(python.ExitCode == 0, await error);
        return (await output).Split('\n');
    }
}
