using System.Text.Json.Nodes;
using AstroLedger.Testing;

namespace AstroLedger.Tests.Api;

public sealed class VesselTests(ApiServer server) : IClassFixture<ApiServer>
{
    /// <summary>The printed fixes of Krasavtsev's examples 67 and 68 are 574.1 miles apart.</summary>
    [Fact]
    public async Task A_vessels_fixes_list_as_a_track_that_follows_the_ledger()
    {
        using var folder = new ScratchFolder();
        string Book(string name, string vessel) =>
            folder.Write(
                $"{name}.csv",
                $"vessel,{vessel}\n" + File.ReadAllText(Repository.Case($"nautical/krasavtsev-{name}.csv")));
        var imported = await server.RunAsync(
            "import", Book("68-venus-sun", "Vessel A"), Book("67-two-stars", "vessel  a"),
            Book("73-four-stars", "Vessel B"), "--json");

        var track = (await GetAsync("/api/vessels/VESSEL%20A"))["track"].AsArray();

        Assert.Equal([27.6, 33.7], track.Select(point => Math.Round((double)point["latitudeDegrees"], 1)).Order());
        Assert.Null(track[0]["madeGood"]);
        Assert.Equal(574.1, (double)track[1]["madeGood"]["miles"], 0.4);
        Assert.Equal([2, 1], (await GetAsync("/api/vessels")).AsArray().Select(vessel => (int)vessel["sessionCount"]));

        await server.RunAsync("withdraw", imported.Text("sessions.0.id"), "--reason", "Another ship's");
        Assert.Single((await GetAsync("/api/vessels/Vessel%20A"))["track"].AsArray());
        await server.Host.Scenario(http =>
        {
            http.Get.Url("/api/vessels/Vessel%20C");
            http.StatusCodeShouldBe(404);
        });
    }

    private async Task<JsonNode> GetAsync(string url) =>
        JsonNode.Parse(await (await server.Host.Scenario(http => http.Get.Url(url))).ReadAsTextAsync());
}
