using JasperFx;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Weasel.Core;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Ledger;

/// <summary>The only code that changes the database's structure: once when it is empty, and after that only on <c>migrate</c>.</summary>
public static class LedgerSchema
{
    /// <summary>Raise it with every change to a table, an index or the shape of a projection.</summary>
    public const int Format = 2;

    private const string OwnObjects = """
        create table if not exists ledger.format (version integer primary key);
        create table if not exists ledger.blobs (hash text primary key, content bytea not null);
        create table if not exists ledger.sign_in_attempts (account uuid primary key, count integer not null, until timestamptz not null);
        create table if not exists ledger.cookie_keys (id bigserial primary key, xml text not null);

        do $$ begin
            alter table ledger.mt_doc_session alter column data set compression lz4;
            alter table ledger.mt_doc_reduction alter column data set compression lz4;
        exception when feature_not_supported then
            -- A server that was built without LZ4 is only slower.
        end $$;

        create or replace function ledger.refuse() returns trigger language plpgsql as $$
        begin
            raise exception '% on %.% is refused: %', tg_op, tg_table_schema, tg_table_name, tg_argv[0];
        end $$;

        -- Not a trigger's WHEN: that is parsed again for each statement, and Marten inserts events one by one.
        create or replace function ledger.require_stamp() returns trigger language plpgsql as $$
        begin
            if new.data -> 'stamp' ->> 'hash' is null then
                raise exception '% on %.% is refused: the event has no stamp', tg_op, tg_table_schema, tg_table_name;
            end if;
            return new;
        end $$;

        create or replace trigger stamped before insert on ledger.mt_events for each row execute function ledger.require_stamp();
        create or replace trigger append_only before update or delete or truncate on ledger.mt_events
            for each statement execute function ledger.refuse('events are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.mt_doc_reduction
            for each statement execute function ledger.refuse('results are kept for ever');
        create or replace trigger append_only before update or delete or truncate on ledger.blobs
            for each statement execute function ledger.refuse('files are kept for ever');
        """;

    /// <summary>Sets up an empty database, and refuses one of another format without touching it.</summary>
    public static async Task RequireAsync(string connection, string author)
    {
        await using var database = await ConnectAsync(connection);
        var found = await FormatOfAsync(database) ?? await BringUpAsync(database, connection, author, migrate: false) ?? Format;
        if (found != Format)
        {
            throw Mismatch(found);
        }
    }

    /// <summary>Brings the database to this program's format, and returns the one that it had; null if it was empty.</summary>
    public static async Task<int?> MigrateAsync(string connection, string author)
    {
        await using var database = await ConnectAsync(connection);
        var found = await BringUpAsync(database, connection, author, migrate: true);
        return found > Format ? throw Mismatch(found.Value) : found;
    }

    /// <remarks>Each step can be repeated and the format is written last, so a run that was killed is simply run again.</remarks>
    private static async Task<int?> BringUpAsync(NpgsqlConnection database, string connection, string author, bool migrate)
    {
        await ExecuteAsync(database, $"select pg_advisory_lock({Locks.SchemaKey})");
        var found = await FormatOfAsync(database);
        if (found is not null && (!migrate || found >= Format))
        {
            return found;
        }

        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddLedger(connection, typeof(LedgerSchema).Assembly);
        using var host = builder.Build();
        var store = host.Services.GetRequiredService<IDocumentStore>();
        RequireNothingLost(await store.Storage.CreateMigrationAsync(), store);
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await host.Services.GetRequiredService<IMessageStore>().Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
        await ExecuteAsync(database, string.Join('\n', [OwnObjects, .. LedgerPart.All.Select(part => part.Sql)]));
        if (found is not null)
        {
            await Rebuild.ProjectionsAsync(store);
        }

        await using var db = store.LightweightSession();
        if (await db.Events.FetchStreamStateAsync(LedgerConstants.Stream) is null)
        {
            db.Events.StartStream<LedgerConstants>(LedgerConstants.Stream, new LedgerCreated(BuiltInConstants.Edition));
            await Chain.StampAsync(db, new Stamp(author, host.Services.GetRequiredService<TimeProvider>().GetUtcNow()));
        }

        db.QueueSqlCommand("insert into ledger.format values (?)", Format);
        await db.SaveChangesAsync();
        return found;
    }

    /// <summary>Marten's migration drops the columns that it does not know, with their data, and no trigger stops it.</summary>
    private static void RequireNothingLost(SchemaMigration migration, IDocumentStore store)
    {
        using var script = new StringWriter();
        migration.WriteAllUpdates(script, store.Storage.Database.Migrator, AutoCreate.CreateOrUpdate);
        var statements = script.ToString().Split('\n');
        if (statements.FirstOrDefault(line => line.Contains("drop column", StringComparison.OrdinalIgnoreCase)) is { } loss)
        {
            throw new RefusalException($"The migration would lose data, so nothing was changed. It would run: {loss.Trim()}");
        }
    }

    private static RefusalException Mismatch(int found) => new(found > Format
        ? $"This ledger has format {found}, and this program knows formats up to {Format}. Use a newer release; nothing was changed."
        : $"This ledger has format {found}, and this program needs format {Format}. Make a backup, then run 'astroledger migrate'.");

    private static async Task<int?> FormatOfAsync(NpgsqlConnection database) =>
        await ExecuteAsync(database, "select exists (select from pg_tables where schemaname = 'ledger' and tablename = 'format')") is true
            ? await ExecuteAsync(database, "select max(version) from ledger.format") as int?
            : null;

    /// <summary>Not from the pool, so that closing it frees its lock.</summary>
    private static async Task<NpgsqlConnection> ConnectAsync(string connection)
    {
        var database = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(connection) { Pooling = false }.ConnectionString);
        await database.OpenAsync();
        return database;
    }

    private static async Task<object?> ExecuteAsync(NpgsqlConnection database, string sql)
    {
        await using var command = new NpgsqlCommand(sql, database) { CommandTimeout = 0 };
        return await command.ExecuteScalarAsync();
    }
}
