using System.Text.Json;
using Marten.Services;
using Npgsql;
using NpgsqlTypes;

namespace AstroLedger.Ledger;

/// <summary>Loads a backup into a new ledger, in one transaction. Events and results keep their bytes, and so their hashes.</summary>
public static class Restore
{
    private const int RowsAtOnce = 500;

    /// <returns>What the check of the file found. Unless that is sound, nothing was loaded.</returns>
    public static async Task<Verification> RunAsync(
        IDocumentStore store, ExportFile file, Demands demands, CancellationToken cancel = default)
    {
        if (file.Contents.Statement.Station is { } station)
        {
            throw new RefusalException($"{file.Name}: this is the dossier of {Spelling.Quotable(station)}, and not a whole ledger.");
        }

        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancel);
        await using var loading = await connection.BeginTransactionAsync(cancel);
        await using var db = store.QuerySession(SessionOptions.ForTransaction(loading));
        await RequireNewAsync(loading);
        var tables = await Backup.CarriedTablesAsync(db);
        if (file.Tables.Except(tables).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException($"{file.Name}: this release has no table '{Spelling.Quotable(unknown)}'. Use a newer release.");
        }

        var found = await Verifier.FileAsync(file, demands with { Depth = Depth.Hashes }, cancel);
        if (!found.Sound)
        {
            return found;
        }

        await loading.RunAsync("lock table ledger.checkpoints, ledger.mt_streams, ledger.mt_events in exclusive mode");
        await RequireNewAsync(loading);
        await EmptyAsync(loading, ["mt_events", "mt_streams", "checkpoints", "checkpoint_heads", .. tables]);
        try
        {
            await LoadAsync(store, loading, file, cancel);
        }
        catch (Exception fault) when (fault is JsonException or InvalidDataException or InvalidCastException
            or PostgresException { SqlState: ['2', '2' or '3', ..] })
        {
            // Anyone can sign a file, so one that agrees with itself may still hold what no ledger could.
            throw new RefusalException($"{file.Name}: it cannot be loaded, and nothing was. {fault.Message}");
        }

        await loading.CommitAsync(cancel);
        return found;
    }

    private static async Task LoadAsync(IDocumentStore store, NpgsqlTransaction loading, ExportFile file, CancellationToken cancel)
    {
        await Notary.KeepAsync(loading, file.Checkpoints(), file.Heads());
        await LoadEventsAsync(loading, file, cancel);
        var files = file.FileEntries.DistinctBy(one => one.Sha256);
        await CopyAsync(loading, "blobs", files, one => [one.Sha256, file.Read(one.Entry)], cancel);
        await CopyAsync(loading, "mt_doc_reduction (id, subject, number, data)", file.Results(), Row, cancel);
        foreach (var table in file.Tables)
        {
            await LoadTableAsync(loading, table, file.Rows(table));
        }

        await loading.RunAsync("delete from ledger.checkpoints_owed; analyze ledger.mt_events, ledger.mt_doc_reduction");
        await Rebuild.ProjectionsAsync(store, loading);
    }

    /// <summary>Setting a database up records one event.</summary>
    private static async Task RequireNewAsync(NpgsqlTransaction loading)
    {
        if (await loading.RunAsync("select exists (select from ledger.mt_events offset 1)") is true)
        {
            throw new ConflictException("This ledger already holds records. Restore into a new data folder, or an empty database.");
        }
    }

    private static async Task EmptyAsync(NpgsqlTransaction loading, string[] tables)
    {
        string Each(Func<string, string> sql) => string.Concat(tables.Select(table => $"{sql($"ledger.\"{table}\"")};"));
        await loading.RunAsync(Each(table => $"alter table {table} disable trigger user")
            + Each(table => $"delete from {table}")
            + Each(table => $"alter table {table} enable trigger user"));
    }

    private static async Task LoadEventsAsync(NpgsqlTransaction loading, ExportFile file, CancellationToken cancel)
    {
        // The backup's own checkpoint has the head of every stream.
        await loading.RunAsync($"""
            insert into ledger.mt_streams (id, version)
            select id, max(version) from ledger.checkpoint_heads where kind = '{Head.OfStream}' group by id
            """);
        await CopyAsync(loading, "mt_events (seq_id, id, stream_id, version, type, timestamp, data)", file.Events(), Row, cancel);
        await loading.RunAsync("select setval('ledger.mt_events_sequence', max(seq_id)) from ledger.mt_events");
    }

    private static async Task LoadTableAsync(NpgsqlTransaction loading, string table, IEnumerable<string> rows)
    {
        foreach (var some in rows.Chunk(RowsAtOnce))
        {
            await loading.RunAsync(
                $"insert into ledger.\"{table}\" select * from jsonb_populate_recordset(null::ledger.\"{table}\", $1::jsonb)",
                $"[{string.Join(',', some)}]");
        }

        const string Counter = """
            select format('select setval(%L, max(%I)) from %s', pg_get_serial_sequence($1, attname), attname, $1) from pg_attribute
            where attrelid = $1::regclass and attnum > 0 and not attisdropped and pg_get_serial_sequence($1, attname) is not null
            """;
        if (await loading.RunAsync(Counter, $"ledger.\"{table}\"") is string catchUp)
        {
            await loading.RunAsync(catchUp);
        }
    }

    private static object[] Row(StoredEvent stored)
    {
        var at = JsonSerializer.Deserialize<Stamped>(stored.Data.Span, LedgerStore.Json)!.Stamp.At;
        return [stored.Sequence, Guid.NewGuid(), stored.Stream, stored.Version, stored.Type, at.ToUniversalTime(), stored.Data];
    }

    private static object[] Row(StoredResult stored) =>
        [JsonSerializer.Deserialize<Identified>(stored.Data.Span, LedgerStore.Json)!.Id, stored.Subject, (int)stored.Number, stored.Data];

    private static async Task CopyAsync<T>(
        NpgsqlTransaction loading, string target, IEnumerable<T> items, Func<T, object[]> row, CancellationToken cancel)
    {
        await using var rows = await loading.Connection!.BeginBinaryImportAsync($"copy ledger.{target} from stdin (format binary)", cancel);
        rows.Timeout = TimeSpan.Zero;
        foreach (var item in items)
        {
            cancel.ThrowIfCancellationRequested();
            await rows.StartRowAsync(CancellationToken.None);
            foreach (var value in row(item))
            {
                await (value is ReadOnlyMemory<byte> json
                    ? rows.WriteAsync(json, NpgsqlDbType.Jsonb, CancellationToken.None)
                    : rows.WriteAsync(value, CancellationToken.None));
            }
        }

        await rows.CompleteAsync(cancel);
    }

    private sealed record Stamped(Stamp Stamp);

    private sealed record Identified(Guid Id);
}
