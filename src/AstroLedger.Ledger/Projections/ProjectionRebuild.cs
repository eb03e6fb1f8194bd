using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger.Projections;

/// <summary>Drops the projections, makes them again from the events, and counts what it did.</summary>
/// <remarks>It is one transaction: readers see the old projections until the new are whole, and writers wait.</remarks>
internal sealed class ProjectionRebuild
{
    /// <summary>Marten's own columns, which say nothing of the record and change in a rebuild.</summary>
    private const string Bookkeeping = "array['mt_last_modified', 'mt_version', 'mt_dotnet_type']";

    public long Events { get; private set; }

    public int Projections { get; private set; }

    /// <summary>The projections that were missing, or did not say what their events say.</summary>
    public int Repaired { get; private set; }

    public static async Task<ProjectionRebuild> RunAsync(IDocumentStore store)
    {
        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var rebuild = await RunAsync(store, transaction);
        await transaction.CommitAsync();
        return rebuild;
    }

    public static async Task<ProjectionRebuild> RunAsync(IDocumentStore store, NpgsqlTransaction transaction)
    {
        await using var db = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        await using var stopWriters =
            new NpgsqlCommand("lock table ledger.mt_streams, ledger.mt_events in exclusive mode");
        await db.ExecuteAsync(stopWriters);

        var rebuild = new ProjectionRebuild();
        foreach (var kind in StreamKinds.All)
        {
            await rebuild.ProjectAsync(db, kind);
        }

        foreach (var table in IndexTable.All)
        {
            table.Refill(db);
            await db.SaveChangesAsync();
        }

        return rebuild;
    }

    private async Task ProjectAsync(IDocumentSession db, StreamKind kind)
    {
        var table = $"ledger.{kind.TableName}";
        db.QueueSqlCommand($"create temporary table dropped on commit drop as select * from {table}");
        db.QueueSqlCommand($"delete from {table}");
        await db.SaveChangesAsync();

        foreach (var batch in await kind.BatchesAsync(db))
        {
            var states = await kind.ReplayAsync(db, batch);
            db.InsertObjects(states);
            await db.SaveChangesAsync();
            Events += states.Sum(state => state.Version);
            Projections += states.Count;
        }

        var differing = await db.QueryAsync<int>($"""
            select count(*)::int from {table} remade full join dropped using (id)
            where to_jsonb(remade) - {Bookkeeping} is distinct from to_jsonb(dropped) - {Bookkeeping}
            """);
        Repaired += differing[0];
        db.QueueSqlCommand("drop table dropped");
        await db.SaveChangesAsync();
    }
}
