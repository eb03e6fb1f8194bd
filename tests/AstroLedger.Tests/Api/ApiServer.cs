using Alba;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Tests.Api;

/// <summary>One server for a class of tests, each of which keeps to a station of its own.</summary>
public sealed class ApiServer : IAsyncLifetime
{
    private const string Author = "Archivist";

    public string Connection { get; private set; }

    /// <summary>Its scenarios are sent by an administrator. Its <c>Server</c> makes clients with no account.</summary>
    public IAlbaHost Host { get; private set; }

    /// <summary>Without one, the server makes no checkpoint and no dossier.</summary>
    public SigningKey Key { get; init; }

    public static async Task<IAlbaHost> StartAsync(string connection, SigningKey key = null)
    {
        var builder = WebServer.CreateBuilder(connection, TextWriter.Null);
        if (key is not null)
        {
            builder.Services.AddSingleton(key);
        }

        return await AlbaHost.For(builder, app =>
        {
            app.Use(ApiContract.CheckAsync);
            WebServer.MapRoutes(app);
        });
    }

    public async ValueTask InitializeAsync()
    {
        Connection = await TestDatabases.NewAsync();
        Host = await StartAsync(Connection, Key);
        var token = await AddAccountAsync("admin", Role.Administrator);
        Host.BeforeEach(http => http.Request.Headers.Authorization = $"Bearer {token}");
    }

    /// <summary>Adds an account, and returns a token for it.</summary>
    public async Task<string> AddAccountAsync(string name, Role role, string password = null)
    {
        var dispatcher = Host.Services.GetRequiredService<CommandDispatcher>();
        var command = new AddAccount(name, role, password is null ? null : new NewPassword(password));
        await dispatcher.SendAsync(command, new Request(Author));
        var issued = await IssuedToken.NewAsync(dispatcher, name, null, Author, CancellationToken.None);
        return issued.Token;
    }

    /// <summary>Adds an account, and returns a client that sends its token.</summary>
    public async Task<HttpClient> ClientAsync(string name, Role role)
    {
        var client = Host.Server.CreateClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", await AddAccountAsync(name, role));
        return client;
    }

    public ValueTask DisposeAsync() => Host.DisposeAsync();

    /// <summary>Runs a command line on the server's ledger.</summary>
    internal Task<Run> RunAsync(params string[] args) => Run.OnLedgerAsync(Connection, args);
}
