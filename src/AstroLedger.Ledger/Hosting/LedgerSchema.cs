using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using JasperFx;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Ledger.Hosting;

/// <summary>
/// The only code that changes the database's structure: once when it is empty, and after that only on <c>migrate</c>.
/// </summary>
public static class LedgerSchema
{
    /// <summary>Raise it with every change to a table, an index or the shape of a projection.</summary>
    public const int Format = 3;

    /// <summary>Sets up an empty database, and refuses one of another format without touching it.</summary>
    public static async Task RequireAsync(string connection, string author)
    {
        await using var database = await ConnectAsync(connection);
        var format = await ReadFormatAsync(database) ?? await LockAndReadFormatAsync(database);
        if (format is null)
        {
            await UpgradeAsync(database, connection, author, isEmpty: true);
        }
        else if (format != Format)
        {
            throw WrongFormat(format.Value);
        }
    }

    /// <summary>Brings the database to this program's format.</summary>
    /// <returns>The format that it had; null if it was empty.</returns>
    public static async Task<int?> MigrateAsync(string connection, string author)
    {
        await using var database = await ConnectAsync(connection);
        var format = await LockAndReadFormatAsync(database);
        if (format > Format)
        {
            throw WrongFormat(format.Value);
        }

        if (format != Format)
        {
            await UpgradeAsync(database, connection, author, isEmpty: format is null);
        }

        return format;
    }

    /// <remarks>Each step can be repeated and the format is written last, so a killed run is just run again.</remarks>
    private static async Task UpgradeAsync(NpgsqlConnection database, string connection, string author, bool isEmpty)
    {
        using var node = LedgerHost.BuildIdleNode(connection);
        var store = node.Services.GetRequiredService<IDocumentStore>();
        await RequireNothingLostAsync(store);
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await node.Services.GetRequiredService<IMessageStore>().Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
        await ExecuteAsync(database, OwnTables.Sql);
        if (!isEmpty)
        {
            await ExecuteAsync(database, EarlierFormats.MoveDueWorkSql);
            await ProjectionRebuild.RunAsync(store);
            await ExecuteAsync(database, DueProgrammes.AddAllSql);
        }

        await using var db = store.LightweightSession();
        if (await db.Events.FetchStreamStateAsync(LedgerConstants.Stream) is null)
        {
            var now = node.Services.GetRequiredService<TimeProvider>().GetUtcNow();
            db.Events.StartStream<LedgerConstants>(LedgerConstants.Stream, new LedgerCreated(BuiltInConstants.Edition));
            await HashChain.StampAsync(db, new Stamp(author, now));
        }

        db.QueueSqlCommand("insert into ledger.format values (?)", Format);
        await db.SaveChangesAsync();
    }

    /// <summary>Marten's migration drops the columns that it does not know, and no trigger can stop it.</summary>
    private static async Task RequireNothingLostAsync(IDocumentStore store)
    {
        var migration = await store.Storage.CreateMigrationAsync();
        using var script = new StringWriter();
        migration.WriteAllUpdates(script, store.Storage.Database.Migrator, AutoCreate.CreateOrUpdate);

        // The sagas are exempt, since each is brought up to date from its programme after a migration.
        var loss = script.ToString().Split('\n')
            .Where(statement => !statement.Contains(ProgrammeSaga.Alias, StringComparison.Ordinal))
            .FirstOrDefault(statement => statement.Contains("drop column", StringComparison.OrdinalIgnoreCase));
        if (loss is not null)
        {
            throw new RefusalException(
                $"The migration would lose data, so nothing was changed. It would run: {loss.Trim()}");
        }
    }

    private static RefusalException WrongFormat(int format)
    {
        var advice = format > Format
            ? $"knows formats up to {Format}. Use a newer release; nothing was changed."
            : $"needs format {Format}. Make a backup, then run 'astroledger migrate'.";
        return new RefusalException($"This ledger has format {format}, and this program {advice}");
    }

    /// <summary>The lock is held until the connection closes, so only one process changes the structure.</summary>
    private static async Task<int?> LockAndReadFormatAsync(NpgsqlConnection database)
    {
        await ExecuteAsync(database, $"select pg_advisory_lock({Locks.SchemaKey})");
        return await ReadFormatAsync(database);
    }

    private static async Task<int?> ReadFormatAsync(NpgsqlConnection database)
    {
        var hasTable = await ExecuteAsync(
            database, "select exists (select from pg_tables where schemaname = 'ledger' and tablename = 'format')");
        return hasTable is true ? await ExecuteAsync(database, "select max(version) from ledger.format") as int? : null;
    }

    /// <summary>The connection is not from the pool, so that closing it frees its lock.</summary>
    private static async Task<NpgsqlConnection> ConnectAsync(string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection) { Pooling = false };
        var database = new NpgsqlConnection(settings.ConnectionString);
        await database.OpenAsync();
        return database;
    }

    private static async Task<object?> ExecuteAsync(NpgsqlConnection database, string sql)
    {
        await using var command = new NpgsqlCommand(sql, database) { CommandTimeout = 0 };
        return await command.ExecuteScalarAsync();
    }
}
