using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using JasperFx;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Weasel.Core;
using Weasel.Core.Migrations;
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
        await using var database = await SchemaConnection.OpenAsync(connection);
        var format = await database.ReadFormatAsync();
        if (format is null)
        {
            await using var schemaLock = await SchemaConnection.LockAsync(connection);
            format = await database.ReadFormatAsync();
            if (format is null)
            {
                using var node = LedgerHost.BuildIdleNode(connection);
                await SetUpAsync(node, database, author);
                return;
            }
        }

        if (format != Format)
        {
            throw WrongFormat(format.Value);
        }
    }

    /// <summary>Brings the database to this program's format, and its libraries' tables to theirs.</summary>
    /// <param name="key">It seals the results of an earlier engine.</param>
    /// <remarks>Each step can be repeated and the format is written last, so a killed run is just run again.</remarks>
    public static async Task<Migration> MigrateAsync(string connection, string author, SigningKey key)
    {
        await using var database = await SchemaConnection.OpenAsync(connection);
        await using var schemaLock = await SchemaConnection.LockAsync(connection);
        var format = await database.ReadFormatAsync();
        if (format > Format)
        {
            throw WrongFormat(format.Value);
        }

        using var node = LedgerHost.BuildIdleNode(connection);
        if (format is null)
        {
            await SetUpAsync(node, database, author);
            return new Migration(FormerFormat: null);
        }

        if (format == Format && await HasLibraryTablesAsync(node))
        {
            return new Migration(format);
        }

        var store = node.Services.GetRequiredService<IDocumentStore>();
        await ChangeTablesAsync(node, database);
        await database.ExecuteAsync(EarlierFormats.MoveDueWorkSql);
        await ProjectionRebuild.RunAsync(store);
        await database.ExecuteAsync(DueProgrammes.AddAllSql);
        if (format == Format)
        {
            return new Migration(format) { AreLibraryTablesMended = true };
        }

        var seal = await Seal.MakeAsync(store, key);
        await database.ExecuteAsync($"insert into ledger.format values ({Format})");
        return new Migration(format) { Seal = seal };
    }

    private static async Task SetUpAsync(IHost node, SchemaConnection database, string author)
    {
        await ChangeTablesAsync(node, database);
        await using var db = node.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        if (await db.Events.FetchStreamStateAsync(LedgerConstants.Stream) is null)
        {
            var now = node.Services.GetRequiredService<TimeProvider>().GetUtcNow();
            db.Events.StartStream<LedgerConstants>(LedgerConstants.Stream, new LedgerCreated(BuiltInConstants.Edition));
            await HashChain.StampAsync(db, new Stamp(author, now));
        }

        db.QueueSqlCommand("insert into ledger.format values (?)", Format);
        await db.SaveChangesAsync();
    }

    private static async Task ChangeTablesAsync(IHost node, SchemaConnection database)
    {
        var store = node.Services.GetRequiredService<IDocumentStore>();
        await RequireNothingLostAsync(store);
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await node.Services.GetRequiredService<IMessageStore>().Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
        await database.ExecuteAsync(OwnTables.Sql);
    }

    /// <summary>A new version of Marten or Wolverine may change its tables while the ledger's format stays.</summary>
    private static async Task<bool> HasLibraryTablesAsync(IHost node)
    {
        IDatabase[] libraries =
        [
            node.Services.GetRequiredService<IDocumentStore>().Storage.Database,
            (IDatabase)node.Services.GetRequiredService<IMessageStore>(),
        ];
        foreach (var library in libraries)
        {
            var migration = await library.CreateMigrationAsync();
            if (migration.Difference != SchemaPatchDifference.None)
            {
                return false;
            }
        }

        return true;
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
}
