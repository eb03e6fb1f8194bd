using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;

namespace AstroLedger.Tests.Api;

/// <summary>What is handed on, from the command line and the API on one ledger.</summary>
public sealed class DatasheetTests(ApiServer server) : IClassFixture<ApiServer>
{
    private const string Name = "Pillar 10";

    [Fact]
    public async Task A_datasheets_hash_is_verified_against_the_ledger_or_a_dossier_and_tells_when_it_is_out_of_date()
    {
        using var folder = new ScratchFolder();
        var dossier = Path.Combine(folder.Path, "dossier.zip");
        var caller = new Caller(server.Host, await server.AddAccountAsync("observer", Role.Observer));
        await server.RunAsync("import", Run.Sample("latitude.csv"));
        await server.RunAsync("station", "describe", Name, "Brass bolt\nin a pillar", "--reason", "Recovered");
        var datasheet = (await server.RunAsync("datasheet", Name)).Output;
        var hash = Regex.Match(datasheet, "hash +([0-9a-f]{64})").Groups[1].Value;
        await server.RunAsync("export", dossier, "--station", Name);
        await caller.PostAsync($"/api/stations/{Name}/describe", new { description = "Destroyed", reason = "Seen" });
        await server.RunAsync("station", "identify", Name, "007", "--reason", "Registered");

        var ofDossier = await server.RunAsync("verify", dossier, "--datasheet", hash[..24].ToUpperInvariant());
        var ofLedger = await server.RunAsync("verify", "--datasheet", hash);
        var ofAnother = await caller.GetAsync($"/api/verification?datasheet={new string('0', 64)}");
        var forged = await server.RunAsync("verify", dossier, "--datasheet", new string('0', 64));

        Assert.Contains("Brass bolt in a pillar", datasheet);
        Assert.Matches("genuine, and is the station's latest", ofDossier.Output);
        Assert.EndsWith(datasheet, ofDossier.Output);
        Assert.Matches("genuine, but the station has changed since", ofLedger.Output);
        Assert.EndsWith(datasheet, ofLedger.Output);
        Assert.Equal("unknown", (string)ofAnother.Json["datasheet"]["verdict"]);
        Assert.Equal(1, forged.Status);
        (await server.RunAsync("verify", "--datasheet", "12ab")).AssertRefused("is not a datasheet's hash");
        (await server.RunAsync("verify", "--datasheet", hash, "--chain-only")).AssertRefused("whole verification");

        var pdf = await server.RunAsync("datasheet", "007", "--output", Path.Combine(folder.Path, "sheet.pdf"));
        var map = await caller.GetAsync("/api/results/geojson?layout=stations");
        var properties = JsonNode.Parse(map.Text)["features"][0]["properties"];
        Assert.EndsWith("1 page.\n", pdf.Output);
        Assert.Equal(200, (await caller.GetAsync("/api/stations/007/datasheet")).Status);
        Assert.Equal(200, (await caller.GetAsync("/api/results/gpkg")).Status);
        Assert.Equal(("007", "Destroyed"), ((string)properties["station_id"], (string)properties["description"]));
    }
}
