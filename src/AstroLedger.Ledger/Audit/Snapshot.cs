using System.Data;
using System.Text.Json;
using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>The database as it was at one moment, however long the reading takes. It holds up no writer.</summary>
internal sealed class Snapshot(IDocumentStore store, NpgsqlConnection connection, NpgsqlTransaction transaction, CancellationToken cancel)
    : IRecords, IAsyncDisposable
{
    /// <summary>Nothing here archives an event. One that is archived is hidden from every page, and so counts as missing.</summary>
    private const string Events = "select stream_id, version, seq_id, type, data::text from ledger.mt_events where not is_archived";

    private const string Results = "select subject, number, data::text from ledger.mt_doc_reduction";
    private const string Files = "select hash, content from ledger.blobs";
    private const string HeadColumns = "checkpoint, place, kind, id, version, hash";
    private byte[] buffer = new byte[4096];

    public IQuerySession Db { get; } = store.QuerySession(SessionOptions.ForTransaction(transaction));

    public static async Task<Snapshot> TakeAsync(IDocumentStore store, CancellationToken cancel)
    {
        var connection = store.Storage.Database.CreateConnection();
        try
        {
            await connection.OpenAsync(cancel);
            var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);

            // Left to itself, the planner sorts millions of events on disk before it sends the first.
            await transaction.RunAsync("set transaction read only; set local enable_sort = off; set local jit = off; select 1");
            return new(store, connection, transaction, cancel);
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public IAsyncEnumerable<Signed<Checkpoint>> CheckpointsAsync() =>
        RowsAsync("select data::text from ledger.checkpoints order by number", ReadCheckpoint);

    /// <param name="number">The latest, where none is given.</param>
    public ValueTask<Signed<Checkpoint>?> CheckpointAsync(long? number = null) => RowsAsync(
        $"select data::text from ledger.checkpoints where number {(number is null ? "<" : "=")} $1 order by number desc limit 1",
        ReadCheckpoint,
        number ?? long.MaxValue).FirstOrDefaultAsync(cancel);

    public IAsyncEnumerable<Head> HeadsAsync() =>
        RowsAsync($"select {HeadColumns} from ledger.checkpoint_heads order by checkpoint, place", ReadHead);

    /// <summary>The leaves of one checkpoint's tree, by place.</summary>
    public ValueTask<List<Head>> HeadsAtAsync(long checkpoint) => RowsAsync(
        $"select distinct on (place) {HeadColumns} from ledger.checkpoint_heads where checkpoint <= $1 order by place, checkpoint desc",
        ReadHead,
        checkpoint).ToListAsync(cancel);

    public IAsyncEnumerable<StoredEvent> EventsAsync() => RowsAsync($"{Events} order by stream_id, version", ReadEvent);

    public IAsyncEnumerable<StoredEvent> EventsAsync(Guid[] streams) =>
        RowsAsync($"{Events} and stream_id = any($1) order by stream_id, version", ReadEvent, streams);

    public IAsyncEnumerable<StoredResult> ResultsAsync() => RowsAsync($"{Results} order by subject, number", ReadResult);

    public IAsyncEnumerable<StoredResult> ResultsAsync(Guid subject) =>
        RowsAsync($"{Results} where subject = $1 order by number", ReadResult, subject);

    public IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync() => RowsAsync(Files, ReadFile);

    public IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync(string[] hashes) =>
        RowsAsync($"{Files} where hash = any($1)", ReadFile, [hashes]);

    /// <remarks>Events never change, so any connection will do.</remarks>
    public async Task<Holdings> NamedByAsync(ReductionInputs inputs)
    {
        await using var db = store.QuerySession();
        return await Holdings.NamedByAsync(db, inputs);
    }

    /// <param name="read">It must take the columns in their order.</param>
    public async IAsyncEnumerable<T> RowsAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object[] values)
    {
        await using var command = Sql.Command(sql, values, transaction);
        await using var reader = await command.ExecuteReaderAsync(CommandBehavior.SequentialAccess, cancel);
        while (await reader.ReadAsync(CancellationToken.None))
        {
            cancel.ThrowIfCancellationRequested();
            yield return read(reader);
        }
    }

    public StoredResult ReadResult(NpgsqlDataReader row) => new(row.GetGuid(0), row.GetInt64(1), Bytes(row, 2));

    /// <summary>Good until the next row.</summary>
    public ReadOnlyMemory<byte> Bytes(NpgsqlDataReader row, int column)
    {
        var length = (int)row.GetBytes(column, 0, null, 0, 0);
        buffer = length > buffer.Length ? new byte[2 * length] : buffer;
        return buffer.AsMemory(0, (int)row.GetBytes(column, 0, buffer, 0, length));
    }

    public async ValueTask DisposeAsync()
    {
        await Db.DisposeAsync();
        await connection.DisposeAsync();
    }

    private static Head ReadHead(NpgsqlDataReader row) =>
        new(row.GetInt64(0), row.GetInt32(1), row.GetString(2), row.GetGuid(3), row.GetInt64(4), row.GetString(5));

    private static (string, Stream) ReadFile(NpgsqlDataReader row) => (row.GetString(0), row.GetStream(1));

    private Signed<Checkpoint> ReadCheckpoint(NpgsqlDataReader row) =>
        JsonSerializer.Deserialize<Signed<Checkpoint>>(Bytes(row, 0).Span, AuditJson.Options) ?? throw new JsonException("It is null.");

    private StoredEvent ReadEvent(NpgsqlDataReader row) =>
        new(row.GetGuid(0), row.GetInt64(1), row.GetInt64(2), row.GetString(3), Bytes(row, 4));
}
