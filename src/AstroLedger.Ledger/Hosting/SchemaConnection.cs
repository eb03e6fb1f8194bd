using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using Npgsql;

namespace AstroLedger.Ledger.Hosting;

/// <summary>A connection for changes to the database's structure. It waits for no lock without end.</summary>
internal sealed class SchemaConnection(NpgsqlConnection database) : IAsyncDisposable
{
    /// <summary>Another process sets up an empty database in seconds.</summary>
    private static readonly TimeSpan LongestWaitForSchema = TimeSpan.FromSeconds(45);

    /// <summary>The connection is not from the pool, so that it is really closed when the change is made.</summary>
    public static async Task<SchemaConnection> OpenAsync(string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(LedgerStore.WithDefaults(connection)) { Pooling = false };
        var database = new NpgsqlConnection(settings.ConnectionString);
        await database.OpenAsync();
        return new SchemaConnection(database);
    }

    /// <summary>Lets only one process change the structure, until the answer is disposed of.</summary>
    /// <remarks>The lock is a transaction's. A session's would outlive its owner behind a pooler.</remarks>
    public static async Task<IAsyncDisposable> LockAsync(string connection, TimeSpan? longestWait = null)
    {
        var wait = longestWait ?? LongestWaitForSchema;
        var holder = await OpenAsync(connection);
        try
        {
            await holder.ExecuteAsync($"""
                begin;
                set local idle_in_transaction_session_timeout = 0;
                set local lock_timeout = {wait.TotalMilliseconds:0};
                select pg_advisory_xact_lock({Locks.SchemaKey})
                """);
            return holder;
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            await holder.DisposeAsync();
            throw new ConflictException(
                $"Another process has been changing this ledger's structure for {wait.TotalSeconds:0} s, so nothing "
                + "was changed. Try again when it has finished. If there is none, a pooler has kept the lock of an "
                + "earlier run: restart the pooler, and use it in session mode.");
        }
    }

    /// <returns>Null for a database that is not set up.</returns>
    public async Task<int?> ReadFormatAsync()
    {
        var hasTable = await ExecuteAsync(
            "select exists (select from pg_tables where schemaname = 'ledger' and tablename = 'format')");
        return hasTable is true ? await ExecuteAsync("select max(version) from ledger.format") as int? : null;
    }

    public async Task<object?> ExecuteAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, database);
        return await command.ExecuteScalarAsync();
    }

    public ValueTask DisposeAsync() => database.DisposeAsync();
}
