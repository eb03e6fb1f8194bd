using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Api;

public sealed class ListTests(DemoServer server) : IClassFixture<DemoServer>
{
    [Theory]
    [InlineData("stations", "name latitude longitude observed changed")]
    [InlineData("sessions", "began station method changed")]
    [InlineData("programmes", "deadline name station changed")]
    [InlineData("register", "station approved changed")]
    public async Task The_pages_of_a_list_add_up_to_the_plain_list_in_every_order(string list, string orders)
    {
        var plain = (await server.GetAsync($"/api/{list}")).AsArray().Select(row => row.ToJsonString()).ToList();
        var limit = Math.Max(1, plain.Count / 3);

        Assert.True(plain.Count > 1);
        Assert.Equal(plain, await WalkAsync($"/api/{list}?limit={limit}"));
        foreach (var order in orders.Split(' '))
        {
            var forwards = await WalkAsync($"/api/{list}?limit={limit}&sort={order}");
            Assert.Equal(plain.Order(), forwards.Order());
            Assert.Equal(forwards.AsEnumerable().Reverse(), await WalkAsync($"/api/{list}?sort=-{order}"));
        }
    }

    [Theory]
    [InlineData("stations?area=179,-18,-179,-16", "Isle 9|Isle 10")]
    [InlineData("stations?area=179,-18,181,-16", "Isle 9|Isle 10")]
    [InlineData("stations?area=179.5,-17,-178,-16.5", "Isle 9|Isle 10|Isle 11")]
    [InlineData("stations?area=-179,-17.2,179,-16&to=1901-12-31", "Isle 11|Остров 100%")]
    [InlineData("stations?text=isle%201&sort=-latitude", "Isle 10|Isle 11|Isle 12|Isle 13")]
    [InlineData("stations?text=остров", "Остров 100%")]
    [InlineData("stations?text=%25", "Остров 100%")]
    [InlineData("stations?from=1901-03-05&to=1901-03-05", "Isle 13")]
    [InlineData("stations?from=1901-03-05&to=1901-03-05&method=latitude", "")]
    [InlineData("stations?method=Azimuth%20by%20altitude&text=pillar", "Pillar 10")]
    [InlineData("sessions?area=179,-30,-179,-16&sort=station", "Isle 9|Isle 10|Isle 13")]
    [InlineData("sessions?from=1901-03-05&to=1901-12-31&method=published", "Isle 13")]
    [InlineData("sessions?station=pillar%2010&method=latitude&state=closed", "Pillar 10")]
    [InlineData("programmes?state=stale&project=simulated%20NETWORK", "Oasis (simulated)")]
    [InlineData("programmes?from=2005-06-30&to=2005-06-30", "Summit (simulated)")]
    [InlineData("programmes?text=position%20AND&method=azimuth%20by%20hour%20angle", "Laplace 1 (simulated)")]
    [InlineData("register?text=coast&from=2020-01-01&area=-180,-90,180,90", "Coast (simulated)")]
    [InlineData("register?method=published", "")]
    [InlineData("register?text=coast&method=azimuth%20by%20hour%20angle", "Coast (simulated)")]
    public async Task A_filter_finds_its_stations(string query, string stations) =>
        Assert.Equal(stations, string.Join('|', await StationsAsync(query)));

    [Fact]
    public async Task Renaming_and_adding_between_pages_neither_skips_nor_repeats_a_station()
    {
        await ImportAsync("Walk B", "Walk C", "Walk D", "Walk E");
        using var first = await server.Client.GetAsync("/api/stations?text=walk&limit=2", Cancel);

        await RenameAsync("Walk B", "Walk Z");
        await RenameAsync("Walk E", "Walk A");
        await ImportAsync("Walk 0");

        var rest = (await WalkAsync(NextOf(first))).Select(row => (string)JsonNode.Parse(row)["name"]);
        Assert.Equal(["Walk B", "Walk C"], Names(await DemoServer.ReadAsync(first)));
        Assert.Equal(["Walk D", "Walk A"], rest);
        Assert.Equal("4", first.Headers.GetValues("AstroLedger-Total").Single());
        var elsewhere = await server.Client.GetAsync(NextOf(first).Replace("text=walk", "text=isle"), Cancel);
        Assert.Equal(409, (int)elsewhere.StatusCode);
    }

    [Fact]
    public async Task What_changed_since_an_event_includes_that_event_and_nothing_earlier()
    {
        await ImportAsync("Still", "Moved on");
        var session = (await server.GetAsync("/api/sessions?station=Moved%20on"))[0]["id"];

        var amendment = new { key = "observer", value = "Observer A", reason = "From the cover" };
        var amended = await PostAsync($"/api/sessions/{session}/amend", amendment);

        var since = Uri.EscapeDataString((string)amended["events"].AsArray()[^1]["at"]);
        Assert.Equal(["Moved on"], await StationsAsync($"sessions?changedSince={since}"));
        Assert.Equal(["Moved on"], await StationsAsync($"stations?changedSince={since}"));
        Assert.Empty(await StationsAsync($"programmes?changedSince={since}"));
        Assert.Equal(2, (await StationsAsync("register?changedSince=2020-01-01")).Count);
    }

    [Theory]
    [InlineData("stations?limit=ten", 422, "limit")]
    [InlineData("stations?limit=1001", 422, "limit")]
    [InlineData("stations?sort=height", 422, "sort")]
    [InlineData("stations?sort=", 422, "sort")]
    [InlineData("stations?area=29,57,30", 422, "area")]
    [InlineData("stations?area=29,58,30,57", 422, "area")]
    [InlineData("stations?area=57,129,58,130", 422, "area")]
    [InlineData("stations?area=NaN,57,30,58", 422, "area")]
    [InlineData("stations?after=2", 422, "after")]
    [InlineData("sessions?from=8.6.1984", 422, "from")]
    [InlineData("sessions?from=1985-01-01&to=1984-01-01", 422, "to")]
    [InlineData("sessions?method=lattitude", 422, "method")]
    [InlineData("sessions?state=shut", 422, "state")]
    [InlineData("sessions?changedSince=yesterday", 422, "changedSince")]
    [InlineData("sessions?limit=5&station=Nowhere", 404, "station")]
    [InlineData("register?limit=5&project=Nothing", 404, "project")]
    [InlineData("sessions?limit=5&limit=6", 400, "limit")]
    [InlineData("sessions?limt=5", 400, "limt")]
    [InlineData("sessions?changed-since=2026-01-01", 400, "changed-since")]
    [InlineData("sessions?limit=5&offset=5", 400, "offset")]
    [InlineData("stations/Pillar 10/datasheet?asOf=2020-01-01", 400, "asOf")]
    [InlineData("scans?limit=5", 400, "limit")]
    [InlineData("verification?chain-only=true", 400, "chain-only")]
    [InlineData("verification?chainOnly=yes", 400, "chainOnly")]
    [InlineData("constants/default/trial?tolerance=1,5", 400, "tolerance")]
    public async Task A_slip_is_refused_with_its_field(string query, int status, string field)
    {
        using var answer = await server.Client.GetAsync($"/api/{query}", Cancel);

        var problem = await answer.Content.ReadFromJsonAsync<JsonNode>(Cancel);
        Assert.Equal((status, field), ((int)answer.StatusCode, (string)problem["field"]));
    }

    [Fact]
    public async Task A_parameter_of_a_released_clients_own_changes_nothing_and_is_named()
    {
        using var answer = await server.Client.GetAsync("/api/stations?_=1735689600&t=1&nocache=1&test=1", Cancel);

        Assert.Equal(Names(await server.GetAsync("/api/stations")), Names(await DemoServer.ReadAsync(answer)));
        Assert.Equal("_,t,nocache,test", string.Join(',', answer.Headers.GetValues("AstroLedger-Ignored")));
    }

    [Theory]
    [InlineData("dryRun=true", 400, "dryRun")]
    [InlineData("dry-run", 400, "dry-run")]
    [InlineData("dryRun=false", 404, "station")]
    public async Task A_write_that_has_no_dry_run_is_not_tried_when_one_is_asked_for(
        string query, int status, string field)
    {
        using var answer = await server.Client.PostAsJsonAsync(
            $"/api/stations/Nowhere/release?{query}", new { reason = "only a trial" }, Cancel);

        var problem = await answer.Content.ReadFromJsonAsync<JsonNode>(Cancel);
        Assert.Equal((status, field), ((int)answer.StatusCode, (string)problem["field"]));
    }

    /// <remarks><see cref="ApiContract"/> checks each answer.</remarks>
    [Fact]
    public async Task Every_kind_of_record_and_of_file_is_answered_as_it_is_described()
    {
        const string Pillar = "stations/Pillar 10";
        const string Trial = "constants/late-signals";
        var sessions = (await server.GetAsync("/api/sessions")).AsArray().DistinctBy(row => (string)row["method"]);
        var attachments = $"sessions/{sessions.Last()["id"]}/attachments";
        await UploadPictureAsync(attachments);
        var scan = await server.GetAsync($"/api/scans/{(await UploadPictureAsync("scans"))["scans"][0]["id"]}");
        List<string> addresses =
        [
            $"{attachments}/page.jpg", $"scans/{scan["id"]}/files/{scan["files"][0]["sha256"]}", $"{Trial}/trial/csv",
            .. sessions.Select(session => $"sessions/{session["id"]}"),
            .. "book sheet original attachments".Split(' ').Select(part => $"sessions/{sessions.Last()["id"]}/{part}"),
            .. "csv xlsx geojson dynaml gama".Split(' ').Select(format => $"results/{format}?station=Pillar 10"),
            Pillar, $"{Pillar}/history", $"{Pillar}/sheet", $"{Pillar}/dossier",
            $"{Pillar}/explanation?from=default&to=late-signals",
            $"{Trial}/diff/default", $"{Trial}/trial", $"{Trial}/report", "register/geojson",
            "checkpoints", "checkpoints/1", "verification?chainOnly=true", "me", "me/waiting", "failures", "scans",
        ];
        var lists = "programmes projects standards constants chronometers instruments vessels users".Split(' ');
        foreach (var list in lists)
        {
            var names = Names(await server.GetAsync($"/api/{list}"));
            addresses.AddRange(names.Take(6).Select(name => $"{list}/{Uri.EscapeDataString(name)}"));
        }

        foreach (var address in addresses)
        {
            using var answer = await server.Client.GetAsync($"/api/{address}", Cancel);
            Assert.Equal((address, 200), (address, (int)answer.StatusCode));
        }
    }

    private static List<string> Names(JsonNode rows) => [.. rows.AsArray().Select(row => (string)row["name"])];

    private static string NextOf(HttpResponseMessage page) => page.Headers.TryGetValues("Link", out var links)
        ? Regex.Match(links.Single(), "^<(.*)>; rel=\"next\"$").Groups[1].Value
        : null;

    private async Task<List<string>> WalkAsync(string address)
    {
        var rows = new List<string>();
        while (address is not null)
        {
            using var page = await server.Client.GetAsync(address);
            rows.AddRange((await DemoServer.ReadAsync(page)).AsArray().Select(row => row.ToJsonString()));
            address = NextOf(page);
        }

        return rows;
    }

    private async Task<List<string>> StationsAsync(string query) =>
        [.. (await server.GetAsync($"/api/{query}")).AsArray().Select(row => (string)(row["station"] ?? row["name"]))];

    private async Task<JsonNode> PostAsync(string address, object body) =>
        await DemoServer.ReadAsync(await server.Client.PostAsJsonAsync(address, body));

    private async Task<JsonNode> UploadPictureAsync(string route)
    {
        var picture = new ByteArrayContent([0xFF, 0xD8, 0xFF, 0xE0, (byte)route.Length]);
        return await DemoServer.ReadAsync(await server.Client.PostAsync($"/api/{route}?file=page.jpg", picture));
    }

    private Task<JsonNode> RenameAsync(string station, string name) =>
        PostAsync($"/api/stations/{station}/rename", new { name, reason = "As on the map" });

    private async Task ImportAsync(params string[] stations)
    {
        var rows = stations.Select(name => $"{name},1950-01-01,{name.Length} {name[^1] % 60} 00 N,20 00 00 E\n");
        var table = new StringContent($"station,date,published latitude,published longitude\n{string.Concat(rows)}");
        await DemoServer.ReadAsync(await server.Client.PostAsync("/api/imports?file=more.csv", table));
    }
}
