using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger;

/// <param name="Records">Sessions, stations and the rest, made again from their events.</param>
/// <param name="Repaired">Those of them that were missing, or did not say what their events say.</param>
/// <param name="Results">The current results that were computed again from the events that they name.</param>
/// <param name="Differing">The stations and lone sessions whose result then came out otherwise.</param>
public sealed record Rebuilt(long Events, int Records, int Repaired, int Results, IReadOnlyList<string> Differing);

/// <summary>Drops the projections and makes them again. Kept results are no projection: they stay, and are checked.</summary>
public static class Rebuild
{
    public static async Task<Rebuilt> RunAsync(IDocumentStore store, CancellationToken cancel = default)
    {
        var rebuilt = await ProjectionsAsync(store);
        await using var db = store.QuerySession();
        foreach (var subject in await Subjects.AllAsync(db))
        {
            cancel.ThrowIfCancellationRequested();
            if (await StationReduction.LatestAsync(db, subject) is { } kept)
            {
                var again = await Holdings.NamedByAsync(db, kept.Inputs) with { Subject = subject };
                var agrees = Agreement.FirstDifference(kept.Result, again.Reduce()) is null;
                var differing = agrees ? rebuilt.Differing : [.. rebuilt.Differing, again.Name];
                rebuilt = rebuilt with { Results = rebuilt.Results + 1, Differing = differing };
            }
        }

        return rebuilt;
    }

    /// <summary>In one transaction: readers see the old projections until the new ones are whole, and writers wait.</summary>
    internal static async Task<Rebuilt> ProjectionsAsync(IDocumentStore store)
    {
        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var rebuilt = await ProjectionsAsync(store, transaction);
        await transaction.CommitAsync();
        return rebuilt;
    }

    internal static async Task<Rebuilt> ProjectionsAsync(IDocumentStore store, NpgsqlTransaction transaction)
    {
        await using var db = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        await using var quiet = new NpgsqlCommand("lock table ledger.mt_streams, ledger.mt_events in exclusive mode");
        await db.ExecuteAsync(quiet);
        var rebuilt = new Rebuilt(0, 0, 0, 0, []);
        foreach (var kind in StreamKind.All)
        {
            rebuilt = await ProjectAsync(db, kind, rebuilt);
        }

        return rebuilt;
    }

    private static async Task<Rebuilt> ProjectAsync(IDocumentSession db, StreamKind kind, Rebuilt total)
    {
        var table = kind.TableIn(db.DocumentStore);
        db.QueueSqlCommand($"create temporary table dropped on commit drop as select id, data from {table}");
        db.QueueSqlCommand($"delete from {table}");
        await db.SaveChangesAsync();
        foreach (var some in await kind.BatchesAsync(db))
        {
            var states = await kind.FoldAsync(db, some);
            db.InsertObjects(states);
            await db.SaveChangesAsync();
            total = total with { Events = total.Events + states.Sum(state => state.Version), Records = total.Records + states.Count };
        }

        var repaired = await db.QueryAsync<int>(
            $"select count(*)::int from {table} made full join dropped using (id) where made.data is distinct from dropped.data");
        db.QueueSqlCommand("drop table dropped");
        await db.SaveChangesAsync();
        return total with { Repaired = total.Repaired + repaired[0] };
    }
}
