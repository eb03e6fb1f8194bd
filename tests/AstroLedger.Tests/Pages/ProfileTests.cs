using System.Text.Json.Nodes;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;

namespace AstroLedger.Tests.Pages;

/// <summary>The forty stations of the case <c>stations/profile</c>, and a few that are unfit for a profile.</summary>
public sealed class ProfileLedger : IAsyncLifetime
{
    public Office Office { get; } = new();

    internal Task<Run> RunAsync(params string[] args) => Run.OnLedgerAsync(Office.Server.Connection, args);

    public async ValueTask InitializeAsync()
    {
        await Office.InitializeAsync();
        await Office.ImportAsync(File.ReadAllText(Repository.Case("stations/profile/published.csv")));
        await Office.ImportAsync("""
            station,date,published latitude,geodetic latitude,geodetic longitude,datum
            Unplaced,2019-09-01,46 18 N,,,
            Older,2019-09-01,46 19 02 N,46 19 N,7 56 E,ED50
            """);
        await Office.ImportAsync("""
            station,date,latitude,longitude,mark,published azimuth,geodetic latitude,geodetic longitude,datum
            Guessed,2019-09-01,46 19 12 N,7 56 20 E,Spire,12 00 00,46 19 N,7 56 E,EPSG:7912
            """);
        var table = Repository.Case("stations/profile/coordinates.csv");
        Assert.Equal(0, (await RunAsync("coordinates", "load", table, "--reason", "GNSS")).Status);
    }

    public ValueTask DisposeAsync() => Office.DisposeAsync();
}

public sealed class ProfileTests(ProfileLedger ledger) : IClassFixture<ProfileLedger>
{
    [Fact]
    public async Task Forty_stations_give_the_true_deflections_and_the_true_geoid()
    {
        var truth = JsonNode.Parse(File.ReadAllText(Repository.Case("stations/profile/truth.json"))).AsArray();

        var run = await ledger.RunAsync(["profile", .. truth.Select(point => $"{point["station"]}"), "--json"]);

        var profile = JsonNode.Parse(run.Output);
        Assert.Empty(profile["findings"].AsArray());
        Assert.Equal(40, profile["points"].AsArray().Count);
        Assert.All(truth.Zip(profile["points"].AsArray()), pair =>
        {
            Assert.Equal((double)pair.First["xiArcsec"], (double)pair.Second["xiArcsec"], 0.002);
            Assert.Equal((double)pair.First["etaArcsec"], (double)pair.Second["etaArcsec"], 0.002);
            Assert.Equal((double)pair.First["geoidMetres"], (double)pair.Second["geoidMetres"], 0.003);
        });
    }

    [Theory]
    [InlineData("", 422, "two stations or more")]
    [InlineData("station=P01&station=p01", 422, "P01 is named twice")]
    [InlineData("station=P01&station=P0", 404, "no station 'P0'")]
    [InlineData("station=P01&station=Unplaced", 422, "no geodetic coordinates for Unplaced")]
    [InlineData("station=P01&station=Guessed", 422, "no deflection for Guessed")]
    [InlineData("station=P01&station=P02&station=Older", 422, "P01 and P02 on ITRF2014; Older on ED50")]
    public async Task Stations_that_give_no_profile_are_named(string query, int status, string words)
    {
        var answer = await ledger.Office.Observer.GetAsync($"/api/profile?{query}");
        var page = await Tab.OpenAsync(ledger.Office.Observer, $"/profile?{query}&station=");

        Assert.Equal(status, answer.Status);
        Assert.Contains(words, $"{answer.Json["detail"]}");
        Assert.Contains(query == "" ? "P01 to P40" : words, page.Text);
    }

    [Fact]
    public async Task The_page_offers_a_numbered_line_and_its_form_makes_a_loop()
    {
        var line = await (await Tab.OpenAsync(ledger.Office.Observer, "/profile")).FollowAsync("P01 to P40");
        var loop = await line.PressAsync("Level", "station=P01\r\n P02\r\n\r\nP04\r\nP01");

        Assert.Equal(40, line.TextsOf("main tbody tr").Count);
        Assert.StartsWith("P40 42.449 −0.29", line.TextsOf("main tbody tr")[^1]);
        Assert.Equal(["P01", "P02", "P04", "P01"], loop.TextsOf("main tbody td:first-child"));
        Assert.Contains("Misclosure", loop.Text);
    }

    /// <summary>PROJ gives EGM96 as 51.4375 m at P01 and 50.5393 m at P40.</summary>
    [Fact]
    public async Task A_geoid_of_the_constants_is_compared_and_explained_and_goes_into_a_dossier()
    {
        using var folder = new ScratchFolder();
        var dossier = Path.Combine(folder.Path, "dossier.zip");
        string[] add = ["constants", "add", "egm96", "--base", "default"];
        (await ledger.RunAsync([.. add, "--geoid-sigma", "3"])).AssertRefused("has no geoid");
        await ledger.RunAsync([.. add, "--geoid", Repository.Case("geoids/tiles.tif")]);
        await ledger.RunAsync("constants", "adopt", "egm96", "--reason", "For the Laplace corrections");

        var profile = await ledger.Office.ReadAsync("profile?station=P01&station=P40");
        var older = await ledger.Office.ReadAsync("stations/Older");
        var guessed = await ledger.RunAsync("explain", "Guessed", "--from", "default", "--to", "egm96");
        await ledger.RunAsync("export", dossier, "--station", "Older");
        var verified = await Run.CommandAsync("verify", dossier);

        Assert.Equal(50.5393 - 51.4375, (double)profile["points"][1]["modelMetres"], 0.0002);
        Assert.Equal("wide-spacing", $"{profile["findings"][0]["code"]}");
        Assert.StartsWith("ED50 to ETRS89", $"{older["deflection"]["model"]["datumShift"]["transformation"]}");
        Assert.Contains("from the position of the model tiles.tif", guessed.Output);
        Assert.Contains("Sound", verified.Output);
    }
}
