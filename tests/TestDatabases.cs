using AstroLedger.Database;
using AstroLedger.Ledger.Hosting;
using Npgsql;

[assembly: AssemblyFixture(typeof(AstroLedger.Testing.TestDatabases))]

namespace AstroLedger.Testing;

/// <summary>
/// One PostgreSQL server for a test run. Nothing in a ledger can be deleted, so each test gets a database of its own.
/// </summary>
public sealed class TestDatabases : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("astroledger-test-");
    private readonly Lazy<Task<string>> server;

    public TestDatabases()
    {
        server = new(StartAsync);

        // Otherwise a command that is given --database would make its key in the data folder of whoever runs the tests.
        Environment.SetEnvironmentVariable("ASTROLEDGER_SIGNING_KEY", Path.Combine(folder.FullName, "signing-key.pem"));
    }

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <summary>A connection string to a new ledger, or to a database with nothing in it.</summary>
    public static Task<string> NewAsync(bool empty = false) => NewFromAsync(empty ? "template0" : "new_ledger");

    /// <summary>A connection string to a copy of a database that nothing is connected to.</summary>
    public static Task<string> CopyAsync(string connection) =>
        NewFromAsync(new NpgsqlConnectionStringBuilder(connection).Database);

    public static async Task<NpgsqlConnection> ConnectAsync(string connection)
    {
        var database = new NpgsqlConnection($"{connection};Pooling=false");
        await database.OpenAsync();
        return database;
    }

    public static async Task<object> SqlAsync(string connection, string sql)
    {
        await using var database = await ConnectAsync(connection);
        await using var command = new NpgsqlCommand(sql, database);
        return await command.ExecuteScalarAsync();
    }

    /// <summary>Holds back every reduction, just before it is kept, until the connection is closed.</summary>
    public static async Task<NpgsqlConnection> HoldReductionsAsync(string connection)
    {
        var database = await ConnectAsync(connection);
        await using var command =
            new NpgsqlCommand("begin; lock table ledger.mt_doc_reduction in exclusive mode", database);
        await command.ExecuteNonQueryAsync();
        return database;
    }

    public static Task UntilAReductionIsHeldAsync(string connection) =>
        UntilAWriterIsHeldAsync(connection, "mt_doc_reduction");

    public static async Task UntilAWriterIsHeldAsync(string connection, string table)
    {
        var waiting = $"""
            select exists (select from pg_locks where not granted and relation = 'ledger.{table}'::regclass
                and database = (select oid from pg_database where datname = current_database()))
            """;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (await SqlAsync(connection, waiting) is false)
        {
            await Task.Delay(20, patience.Token);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await new EmbeddedServer(folder.FullName).StopAsync(CancellationToken.None);
        folder.Delete(recursive: true);
    }

    private static async Task<string> NewFromAsync(string template)
    {
        var connection = await (await TestContext.Current.GetFixture<TestDatabases>()).server.Value;
        var name = $"test_{Guid.NewGuid():N}";
        await SqlAsync(connection, $"create database {name} template {template}");
        return $"{connection};Database={name}";
    }

    private async Task<string> StartAsync()
    {
        var connection = await new EmbeddedServer(folder.FullName).StartAsync(CancellationToken.None);
        await SqlAsync(connection, "alter system set fsync = off");
        await SqlAsync(connection, "select pg_reload_conf()");
        await SqlAsync(connection, "create database new_ledger");
        await LedgerSchema.RequireAsync($"{connection};Database=new_ledger;Pooling=false", "Archivist");
        return connection;
    }
}
