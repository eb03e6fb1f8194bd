using System.Text.Json;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using Npgsql;
using NpgsqlTypes;

namespace AstroLedger.Ledger.Operating;

/// <summary>Copies a backup into empty tables. Events and results keep their JSON, and so their hashes.</summary>
internal sealed class BackupLoader(NpgsqlTransaction transaction, ExportFile file, CancellationToken cancel)
{
    private const int RowsInStatement = 500;

    public async Task LoadAsync()
    {
        await CheckpointSigner.InsertAsync(transaction, file.Checkpoints());
        await CheckpointSigner.InsertAsync(transaction, file.Heads());
        await LoadEventsAsync();

        var files = file.FileEntries.DistinctBy(kept => kept.Sha256);
        await CopyAsync("blobs", files, kept => [kept.Sha256, file.ReadFile(kept.Entry)]);
        await CopyAsync("mt_doc_reduction (id, subject, number, data)", file.Results(), ToRow);
        await LoadTablesAsync();
        await transaction.RunAsync("analyze ledger.mt_events, ledger.mt_doc_reduction");
    }

    private static object[] ToRow(StoredEvent stored)
    {
        var recordedAt = Parse<WithStamp>(stored.Data).Stamp.At.ToUniversalTime();
        return [stored.Sequence, Guid.NewGuid(), stored.Stream, stored.Version, stored.Type, recordedAt, stored.Data];
    }

    private static object[] ToRow(StoredResult stored) =>
        [Parse<WithId>(stored.Data).Id, stored.Subject, (int)stored.Number, stored.Data];

    private static T Parse<T>(ReadOnlyMemory<byte> json) =>
        JsonSerializer.Deserialize<T>(json.Span, StoredJson.Options)!;

    private async Task LoadEventsAsync()
    {
        // The backup's own checkpoint has the head of every stream.
        await transaction.RunAsync($"""
            insert into ledger.mt_streams (id, version)
            select id, max(version) from ledger.checkpoint_heads where kind = '{Head.OfStream}' group by id
            """);
        await CopyAsync("mt_events (seq_id, id, stream_id, version, type, timestamp, data)", file.Events(), ToRow);
        await transaction.RunAsync("select setval('ledger.mt_events_sequence', max(seq_id)) from ledger.mt_events");
    }

    private async Task LoadTablesAsync()
    {
        var isOfEarlierFormat = file.Tables.Contains(EarlierFormats.BacklogTable);
        if (isOfEarlierFormat)
        {
            await transaction.RunAsync(EarlierFormats.CreateBacklogSql);
        }

        foreach (var table in file.Tables)
        {
            await LoadTableAsync($"ledger.\"{table}\"", file.Rows(table));
        }

        if (isOfEarlierFormat)
        {
            await transaction.RunAsync(EarlierFormats.MoveDueWorkSql);
        }
    }

    private async Task LoadTableAsync(string table, IEnumerable<string> rows)
    {
        foreach (var batch in rows.Chunk(RowsInStatement))
        {
            await transaction.RunAsync(
                $"insert into {table} select * from jsonb_populate_recordset(null::{table}, $1::jsonb)",
                $"[{string.Join(',', batch)}]");
        }

        // If the table has a serial column, this gives the statement that moves its sequence past the loaded rows.
        const string FindSequenceSql = """
            select format('select setval(%L, max(%I)) from %s', pg_get_serial_sequence($1, attname), attname, $1)
            from pg_attribute
            where attrelid = $1::regclass and attnum > 0 and not attisdropped
                and pg_get_serial_sequence($1, attname) is not null
            """;
        if (await transaction.RunAsync(FindSequenceSql, table) is string advanceSequence)
        {
            await transaction.RunAsync(advanceSequence);
        }
    }

    /// <param name="target">A table, with its columns if not all are given.</param>
    /// <param name="toRow">A value that is <see cref="ReadOnlyMemory{T}"/> of bytes is written as jsonb.</param>
    private async Task CopyAsync<T>(string target, IEnumerable<T> items, Func<T, object[]> toRow)
    {
        await using var copy = await transaction.Connection!.BeginBinaryImportAsync(
            $"copy ledger.{target} from stdin (format binary)", cancel);
        copy.Timeout = TimeSpan.Zero;
        foreach (var item in items)
        {
            cancel.ThrowIfCancellationRequested();
            await copy.StartRowAsync(CancellationToken.None);
            foreach (var value in toRow(item))
            {
                if (value is ReadOnlyMemory<byte> json)
                {
                    await copy.WriteAsync(json, NpgsqlDbType.Jsonb, CancellationToken.None);
                }
                else
                {
                    await copy.WriteAsync(value, CancellationToken.None);
                }
            }
        }

        await copy.CompleteAsync(cancel);
    }

    private sealed record WithStamp(Stamp Stamp);

    private sealed record WithId(Guid Id);
}
