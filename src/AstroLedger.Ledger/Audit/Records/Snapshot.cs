using System.Data;
using System.Text.Json;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger.Audit.Records;

/// <summary>The database as it was at one moment, however long the reading takes. It holds up no writer.</summary>
internal sealed class Snapshot(
    IDocumentStore store, NpgsqlConnection connection, NpgsqlTransaction transaction, CancellationToken cancel)
    : IRecords, IAsyncDisposable
{
    public const string HeadColumns = "checkpoint, place, kind, id, version, hash";

    /// <summary>The program archives no event. One that is archived is hidden, and so counts as missing.</summary>
    private const string EventsSql =
        "select stream_id, version, seq_id, type, data::text from ledger.mt_events where not is_archived";

    private const string CheckpointsSql = "select data::text from ledger.checkpoints";
    private const string ResultsSql = "select subject, number, data::text from ledger.mt_doc_reduction";
    private const string FilesSql = "select hash, content from ledger.blobs";
    private const string LatestHeadsSql =
        $"select distinct on (place) {HeadColumns} from ledger.checkpoint_heads where checkpoint <= $1";

    private byte[] buffer = new byte[4096];

    /// <summary>A session for Marten's queries, which sees the same moment.</summary>
    public IQuerySession Db { get; } = store.QuerySession(SessionOptions.ForTransaction(transaction));

    public IHistory History { get; } = new PooledHistory(store);

    public static async Task<Snapshot> TakeAsync(IDocumentStore store, CancellationToken cancel)
    {
        var connection = store.Storage.Database.CreateConnection();
        try
        {
            await connection.OpenAsync(cancel);
            var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);

            // Left to itself, the planner sorts millions of events on disk before it sends the first.
            // The query at the end fixes the moment that the transaction sees.
            await transaction.RunAsync(
                "set transaction read only; set local enable_sort = off; set local jit = off; select 1");
            return new Snapshot(store, connection, transaction, cancel);
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public IAsyncEnumerable<Signed<Checkpoint>> CheckpointsAsync() =>
        RowsAsync($"{CheckpointsSql} order by number", ReadCheckpoint);

    public ValueTask<Signed<Checkpoint>?> LatestCheckpointAsync() =>
        RowsAsync($"{CheckpointsSql} order by number desc limit 1", ReadCheckpoint).FirstOrDefaultAsync(cancel);

    public ValueTask<Signed<Checkpoint>?> CheckpointAsync(long number) =>
        RowsAsync($"{CheckpointsSql} where number = $1", ReadCheckpoint, number).FirstOrDefaultAsync(cancel);

    public IAsyncEnumerable<Head> HeadsAsync() =>
        RowsAsync($"select {HeadColumns} from ledger.checkpoint_heads order by checkpoint, place", ReadHead);

    /// <summary>The heads that a checkpoint was the first to have, in order of place.</summary>
    public IAsyncEnumerable<Head> NewHeadsAsync(long checkpoint) => RowsAsync(
        $"select {HeadColumns} from ledger.checkpoint_heads where checkpoint = $1 order by place",
        ReadHead,
        checkpoint);

    /// <summary>The leaves of one checkpoint's tree, in order of place.</summary>
    public IAsyncEnumerable<Head> HeadsAtAsync(long checkpoint) =>
        RowsAsync($"{LatestHeadsSql} order by place, checkpoint desc", ReadHead, checkpoint);

    /// <summary>A run of those leaves.</summary>
    public IAsyncEnumerable<Head> HeadsAtAsync(long checkpoint, int firstPlace, int count) => RowsAsync(
        $"{LatestHeadsSql} and place >= $2 and place < $3 order by place, checkpoint desc",
        ReadHead,
        checkpoint,
        firstPlace,
        firstPlace + count);

    /// <summary>Those of its leaves that belong to some streams or subjects, in order of place.</summary>
    public async Task<IEnumerable<Head>> HeadsOfAsync(long checkpoint, Guid[] ids)
    {
        const string Query =
            $"select {HeadColumns} from ledger.checkpoint_heads where checkpoint <= $1 and id = any($2)";
        var heads = await RowsAsync(Query, ReadHead, checkpoint, ids).ToListAsync(cancel);
        return heads.OrderBy(head => head.Place).ThenByDescending(head => head.Checkpoint)
            .DistinctBy(head => head.Place);
    }

    public IAsyncEnumerable<StoredEvent> EventsAsync() =>
        RowsAsync($"{EventsSql} order by stream_id, version", ReadEvent);

    public IAsyncEnumerable<StoredEvent> EventsAsync(Guid[] streams) =>
        RowsAsync($"{EventsSql} and stream_id = any($1) order by stream_id, version", ReadEvent, streams);

    public IAsyncEnumerable<StoredResult> ResultsAsync() =>
        RowsAsync($"{ResultsSql} order by subject, number", ReadResult);

    public IAsyncEnumerable<StoredResult> ResultsAsync(Guid subject) =>
        RowsAsync($"{ResultsSql} where subject = $1 order by number", ReadResult, subject);

    public IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync() => RowsAsync(FilesSql, ReadFile);

    public IAsyncEnumerable<(string Sha256, Stream Content)> FilesAsync(string[] hashes) =>
        RowsAsync($"{FilesSql} where hash = any($1)", ReadFile, [hashes]);

    /// <param name="readRow">It must read the columns in their order, since they are streamed.</param>
    public async IAsyncEnumerable<T> RowsAsync<T>(string sql, Func<NpgsqlDataReader, T> readRow, params object[] values)
    {
        await using var command = Sql.Command(sql, values, transaction);
        await using var reader = await command.ExecuteReaderAsync(CommandBehavior.SequentialAccess, cancel);
        while (await reader.ReadAsync(CancellationToken.None))
        {
            cancel.ThrowIfCancellationRequested();
            yield return readRow(reader);
        }
    }

    /// <summary>Reads through a cursor, so that other queries can be made between one batch and the next.</summary>
    public async IAsyncEnumerable<List<T>> BatchesAsync<T>(string sql, Func<NpgsqlDataReader, T> readRow, int size)
    {
        await transaction.RunAsync($"set local cursor_tuple_fraction = 1; declare batches no scroll cursor for {sql}");
        List<T> batch;
        do
        {
            batch = await RowsAsync($"fetch {size} from batches", readRow).ToListAsync(cancel);
            yield return batch;
        }
        while (batch.Count == size);

        await transaction.RunAsync("close batches");
    }

    /// <summary>Reads a row of subject, number and JSON.</summary>
    public StoredResult ReadResult(NpgsqlDataReader row) =>
        new(Subject: row.GetGuid(0), Number: row.GetInt64(1), ReadBytes(row, 2));

    /// <summary>The bytes are valid until the next row is read.</summary>
    public ReadOnlyMemory<byte> ReadBytes(NpgsqlDataReader row, int column)
    {
        var length = (int)row.GetBytes(column, dataOffset: 0, buffer: null, bufferOffset: 0, length: 0);
        if (length > buffer.Length)
        {
            buffer = new byte[2 * length];
        }

        var count = (int)row.GetBytes(column, dataOffset: 0, buffer, bufferOffset: 0, length);
        return buffer.AsMemory(0, count);
    }

    public async ValueTask DisposeAsync()
    {
        await Db.DisposeAsync();
        await connection.DisposeAsync();
    }

    /// <summary>Reads the <see cref="HeadColumns"/>. The few kinds are interned, as there may be millions.</summary>
    public static Head ReadHead(NpgsqlDataReader row, int firstColumn) => new(
        Checkpoint: row.GetInt64(firstColumn),
        Place: row.GetInt32(firstColumn + 1),
        Kind: string.Intern(row.GetString(firstColumn + 2)),
        Id: row.GetGuid(firstColumn + 3),
        Version: row.GetInt64(firstColumn + 4),
        Hash: row.GetString(firstColumn + 5));

    private static Head ReadHead(NpgsqlDataReader row) => ReadHead(row, firstColumn: 0);

    private static (string Sha256, Stream Content) ReadFile(NpgsqlDataReader row) =>
        (row.GetString(0), row.GetStream(1));

    private Signed<Checkpoint> ReadCheckpoint(NpgsqlDataReader row) =>
        JsonSerializer.Deserialize<Signed<Checkpoint>>(ReadBytes(row, 0).Span, AuditJson.Options)
        ?? throw new JsonException("It is null.");

    private StoredEvent ReadEvent(NpgsqlDataReader row) => new(
        Stream: row.GetGuid(0),
        Version: row.GetInt64(1),
        Sequence: row.GetInt64(2),
        Type: row.GetString(3),
        Data: ReadBytes(row, 4));
}
