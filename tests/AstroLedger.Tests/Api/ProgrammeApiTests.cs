using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Api;

public sealed class ProgrammeApiTests(ApiServer server) : IClassFixture<ApiServer>
{
    [Fact]
    public async Task Two_nights_are_imported_one_command_each_approved_over_HTTP_and_made_stale_by_a_correction()
    {
        using var folder = new ScratchFolder();
        using var chief = await server.ClientAsync("chief", Role.Supervisor);
        using var observer = await server.ClientAsync("field", Role.Observer);
        async Task<string> StateAsync() =>
            (await server.RunAsync("programme", "show", "line", "--json")).Text("state");
        await server.RunAsync(
            "programme", "create", "line", "--station", "Laplace 1", "--standard", "first-order-azimuth",
            "--project", "North");

        Assert.Contains(
            "needs 16 more sets, on another night",
            (await server.RunAsync("import", Night(1), "--programme", "line")).Output);
        Assert.Equal("observing", await StateAsync());
        var plan = await chief.GetFromJsonAsync<JsonNode>("/api/programmes/line/plan?date=2005-04-15", Cancel);
        Assert.Contains(plan["pointings"].AsArray(), pointing => (string)pointing["target"] == "Polaris");
        await server.RunAsync("import", Night(2), "--programme", "line");

        var seen = await chief.GetFromJsonAsync<JsonNode>("/api/programmes/line", Cancel);
        Assert.Equal("in-review", (string)seen["state"]);
        Assert.All(
            seen["requirements"].AsArray(),
            requirement => Assert.True((bool)requirement["met"] && ((string)requirement["name"]).Length > 0));
        Assert.Single((await chief.GetFromJsonAsync<JsonNode>("/api/me/waiting", Cancel)).AsArray());
        var version = (long)seen["version"];
        (await server.RunAsync("programme", "approve", "line", "--version", $"{version}"))
            .AssertRefused("may not approve");
        foreach (var (client, body, status) in new (HttpClient, object, HttpStatusCode)[]
        {
            (observer, new { version }, HttpStatusCode.Forbidden),
            (chief, new { }, HttpStatusCode.BadRequest),
            (chief, new { version = 1 }, HttpStatusCode.Conflict),
            (chief, new { version }, HttpStatusCode.OK),
        })
        {
            Assert.Equal(
                status, (await client.PostAsJsonAsync("/api/programmes/line/approve", body, Cancel)).StatusCode);
        }

        var corrections = folder.Write("late.csv", "kind,subject,from,to,value\nclock,*,2005-01-01,2005-12-31,+2s\n");
        await server.RunAsync("constants", "add", "late", "--base", "default", "--corrections", corrections);
        Assert.Contains("Approvals that would go stale", (await server.RunAsync("constants", "try", "late")).Output);
        await server.RunAsync("constants", "adopt", "late", "--reason", "Late signals");

        Assert.Equal("stale", await StateAsync());
        Assert.Matches("Laplace 1.*Beacon.*stale", await chief.GetStringAsync("/api/register/csv", Cancel));
        Assert.Matches("azimuth of Beacon .* chief .* stale", (await server.RunAsync("register")).Output);
        Assert.Contains("An approval is stale", (await server.RunAsync("sheet", "Laplace 1")).Output);
        Assert.StartsWith("North: 1 stale", (await server.RunAsync("project", "show", "north")).Output);
        Assert.Equal(1, (int)(await chief.GetFromJsonAsync<JsonNode>("/api/projects", Cancel))[0]["states"]["stale"]);
    }

    [Fact]
    public async Task A_standard_is_edited_on_the_command_line_and_over_HTTP()
    {
        using var keeper = await server.ClientAsync("keeper", Role.Administrator);

        await server.RunAsync(
            "standard", "set", "ours", "--base", "third-order-azimuth", "--sets-a-night", "12",
            "--reason", "Instruction 4");
        await keeper.PostAsJsonAsync(
            "/api/standards",
            new { name = "ours", reason = "Stricter", limits = new { azimuth = new { rejection = "4.50" } } },
            Cancel);

        Assert.Matches(
            @"(?s)version 2.*sets-a-night +12 .*rejection +4\.5″",
            (await server.RunAsync("standard", "show", "ours")).Output);
        Assert.Equal("6", (string)(await keeper.GetFromJsonAsync<JsonNode>(
            "/api/standards/ours?version=1", Cancel))["limits"]["azimuth"]["rejection"]);
    }

    private static string Night(int number) =>
        Repository.Case($"simulated/campaign/azimuth-polaris-night-{number}.csv");
}
