using System.Text.Json;
using System.Text.Json.Nodes;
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
    private const int StreamsAtOnce = 100;

    public static async Task<Rebuilt> RunAsync(IDocumentStore store, CancellationToken cancel = default)
    {
        var rebuilt = await ProjectionsAsync(store);
        await using var db = store.QuerySession();
        foreach (var subject in await Subjects.AllAsync(db))
        {
            cancel.ThrowIfCancellationRequested();
            if (await StationReduction.LatestAsync(db, subject) is { } kept)
            {
                var again = await Holdings.NamedByAsync(db, kept.Inputs);
                var name = again.Station?.Name ?? $"{subject}";
                var differing = Same(kept.Result, again.Reduce()) ? rebuilt.Differing : [.. rebuilt.Differing, name];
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
        await using var quiet = new NpgsqlCommand("lock table ledger.mt_streams, ledger.mt_events in exclusive mode", connection);
        await quiet.ExecuteNonQueryAsync();
        await using var db = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        var rebuilt = new Rebuilt(0, 0, 0, 0, []);
        rebuilt = await ProjectAsync<LedgerConstants>(db, rebuilt);
        rebuilt = await ProjectAsync<Station>(db, rebuilt);
        rebuilt = await ProjectAsync<Chronometer>(db, rebuilt);
        rebuilt = await ProjectAsync<SessionAttachments>(db, rebuilt);
        rebuilt = await ProjectAsync<Session>(db, rebuilt);
        rebuilt = await ProjectAsync<Account>(db, rebuilt);
        await transaction.CommitAsync();
        return rebuilt;
    }

    internal static bool Same<T>(T a, T b) =>
        JsonNode.DeepEquals(JsonSerializer.SerializeToNode(a, LedgerStore.Json), JsonSerializer.SerializeToNode(b, LedgerStore.Json));

    private static async Task<Rebuilt> ProjectAsync<T>(IDocumentSession db, Rebuilt total)
        where T : StreamState, new()
    {
        var table = db.DocumentStore.Options.Schema.For<T>();
        string[] types = [.. LedgerEvent.Types.Where(type => type.IsSubclassOf(typeof(LedgerEvent<T>))).Select(LedgerEvent.StoredName)];
        var streams = await db.QueryAsync<Guid>("select stream_id from ledger.mt_events where version = 1 and type = any(?)", [types]);
        db.QueueSqlCommand($"create temporary table dropped on commit drop as select id, data from {table}");
        db.QueueSqlCommand($"delete from {table}");
        await db.SaveChangesAsync();
        foreach (var some in streams.Chunk(StreamsAtOnce))
        {
            var events = await db.Events.QueryAllRawEvents().Where(stored => stored.StreamId.IsOneOf(some)).ToListAsync();
            db.Insert(events.OrderBy(stored => stored.Version).GroupBy(stored => stored.StreamId, stored => stored.Data)
                .Select(stream => StreamState.Fold<T>(stream.Key, null, stream)));
            await db.SaveChangesAsync();
            total = total with { Events = total.Events + events.Count };
        }

        var repaired = await db.QueryAsync<int>(
            $"select count(*)::int from {table} made full join dropped using (id) where made.data is distinct from dropped.data");
        db.QueueSqlCommand("drop table dropped");
        await db.SaveChangesAsync();
        return total with { Records = total.Records + streams.Count, Repaired = total.Repaired + repaired[0] };
    }
}
