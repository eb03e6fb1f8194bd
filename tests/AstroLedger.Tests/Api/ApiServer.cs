using Alba;
using AstroLedger.Hosting;
using AstroLedger.Ledger;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Tests.Api;

/// <summary>One server for a class of tests, each of which keeps to a station of its own.</summary>
public sealed class ApiServer : IAsyncLifetime
{
    public string Connection { get; private set; }

    /// <summary>Its scenarios are sent by an administrator. Its <c>Server</c> makes clients that bring nothing.</summary>
    public IAlbaHost Host { get; private set; }

    public static async Task<IAlbaHost> StartAsync(string connection) =>
        await AlbaHost.For(WebServer.CreateBuilder(connection, TextWriter.Null), app => WebServer.MapRoutes(app));

    public async ValueTask InitializeAsync()
    {
        Host = await StartAsync(Connection = await TestDatabases.NewAsync());
        var token = await AddAsync("admin", Role.Administrator);
        Host.BeforeEach(http => http.Request.Headers.Authorization = $"Bearer {token}");
    }

    /// <summary>Adds an account, and returns a token of its.</summary>
    public async Task<string> AddAsync(string name, Role role, string password = null)
    {
        var clerk = Host.Services.GetRequiredService<Clerk>();
        await clerk.SendAsync(new AddAccount(name, role, password is null ? null : new NewPassword(password)), new Request("Archivist"));
        return (await IssuedToken.NewAsync(clerk, name, null, "Archivist", CancellationToken.None)).Token;
    }

    /// <summary>Adds an account, and returns a client that bears its token.</summary>
    public async Task<HttpClient> ClientAsync(string name, Role role)
    {
        var client = Host.Server.CreateClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", await AddAsync(name, role));
        return client;
    }

    public ValueTask DisposeAsync() => Host.DisposeAsync();

    /// <summary>A command line, on the server's ledger.</summary>
    internal Task<Run> RunAsync(params string[] args) => Run.On(Connection, args);
}
