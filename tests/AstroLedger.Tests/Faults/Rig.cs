using AstroLedger.Database;
using AstroLedger.Testing;
using AstroLedger.Tests.Api;

namespace AstroLedger.Tests.Faults;

/// <summary>A server process on an embedded PostgreSQL of its own, which flushes to disk as it does in use.</summary>
public sealed class Rig : IAsyncLifetime
{
    internal string Folder { get; init; } = Path.Combine(Path.GetTempPath(), $"astroledger-test-{Guid.NewGuid():N}");

    internal EmbeddedServer Database => new(Folder);

    internal string Connection { get; private set; }

    internal Node Server { get; private set; }

    internal Client Client { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Client = new(() => Server.Address, await FaultRun.AdmitAsync("--data", Folder));
        Connection = await Database.StartAsync(TestDatabases.Cancel);
        await ServeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await (Server?.DisposeAsync() ?? default);
        await Database.StopAsync(CancellationToken.None);
        Directory.Delete(Folder, recursive: true);
    }

    internal async Task ServeAsync() => Server = await Node.ServeAsync(["--data", Folder]);

    internal Task<object> SqlAsync(string sql) => TestDatabases.SqlAsync(Connection, sql);

    internal Task<Answer> HealthAsync() => (Client with { Token = null }).TryAsync("/health");

    /// <returns>The seconds that it took.</returns>
    internal Task<double> UntilHealthAsync(string text) => FaultRun.UntilAsync(
        async () => (await HealthAsync()).Text.StartsWith(text, StringComparison.Ordinal),
        $"/health to say {text}",
        100);
}
