using System.Diagnostics;
using AstroLedger.Database;
using Npgsql;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Database;

/// <summary>An embedded server below a new private folder (as <c>mktemp -d</c> makes), gone after a test.</summary>
internal sealed class ScratchServer : IAsyncDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("astroledger-test-");

    public ScratchServer(string subfolder = "")
    {
        Folder = Path.Combine(root.FullName, subfolder);
        Server = new EmbeddedServer(Folder);
    }

    public string Root => root.FullName;

    public string Folder { get; }

    public EmbeddedServer Server { get; }

    public string InCluster(string name) => Path.Combine(Folder, "postgres", name);

    public async Task<int> ProcessIdAsync() => (await Server.StatusAsync(Cancel)).ProcessId!.Value;

    public async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(await Server.StartAsync(Cancel) + ";Pooling=false");
        await connection.OpenAsync(Cancel);
        return connection;
    }

    public async Task<object?> QueryAsync(string sql)
    {
        await using var connection = await ConnectAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync(Cancel);
    }

    public async Task KillAsync()
    {
        using var postmaster = Process.GetProcessById(await ProcessIdAsync());
        postmaster.Kill();
        while ((await Server.StatusAsync(Cancel)).Running)
        {
            await Task.Delay(10, Cancel);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Server.Exists)
        {
            await Server.StopAsync(CancellationToken.None);
        }

        root.Delete(recursive: true);
    }
}
