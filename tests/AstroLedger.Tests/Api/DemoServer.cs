using System.Text.Json.Nodes;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Testing;
using Marten;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Tests.Api;

/// <summary>A server with the demo's records, and with islands about the 180th meridian, most of one date.</summary>
public sealed class DemoServer : IAsyncLifetime
{
    private const string Islands = """
        station,date,published latitude,published longitude
        Isle 9,1901-03-04,16 30 00 S,179 30 00 E
        Isle 10,1901-03-04,16 45 00 S,179 45 00 W
        Isle 11,1901-03-04,17 00 00 S,178 00 00 W
        Isle 12,1901-03-04,17 15 00 S,170 00 00 E
        Isle 13,1901-03-05,25 00 00 S,179 40 00 E
        Остров 100%,1901-03-04,16 40 00 S,0 30 00 E
        """;

    private readonly ScratchFolder folder = new();
    private readonly ApiServer server;

    public DemoServer() => server = new ApiServer { Key = new SigningKey(Path.Combine(folder.Path, "key.pem")) };

    public HttpClient Client { get; private set; }

    public async ValueTask InitializeAsync()
    {
        await server.InitializeAsync();
        var services = server.Host.Services;
        await using var db = services.GetRequiredService<IDocumentStore>().QuerySession();
        await new DemoRecords(services.GetRequiredService<CommandDispatcher>(), db, default).RecordAllAsync();
        Client = await server.ClientAsync("Script", Role.Administrator);
        await ReadAsync(await Client.PostAsync("/api/imports?file=islands.csv", new StringContent(Islands)));
    }

    public static async Task<JsonNode> ReadAsync(HttpResponseMessage answer)
    {
        var text = await answer.Content.ReadAsStringAsync();
        Assert.True(answer.IsSuccessStatusCode, text);
        return JsonNode.Parse(text);
    }

    public async Task<JsonNode> GetAsync(string address) => await ReadAsync(await Client.GetAsync(address));

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        folder.Dispose();
    }
}
