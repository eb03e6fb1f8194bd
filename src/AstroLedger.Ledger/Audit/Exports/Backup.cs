using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Updates;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>Writes the whole ledger to one file, as it was at a checkpoint that is made for the purpose.</summary>
public static class Backup
{
    private static readonly string[] TablesNotCarried =
    [
        // These have entries of their own.
        "blobs", "checkpoints", "checkpoint_heads", "mt_doc_reduction",

        // These follow from the events.
        .. StreamKinds.All.Select(kind => kind.TableName),
        $"mt_doc_{ProgrammeSaga.Alias}", "session_index", "station_index",

        // These give cursors their meaning. A restored ledger may lack events that were read, so it honours none.
        "feed", "feed_gaps", "list_orders",

        // These only spare a checkpoint work, and the next one makes them again.
        HeadTree.TableName, MovedHeads.TableName,

        // These mean nothing in another database, or an hour later.
        "format", "sign_in_attempts", UpdateAttempt.TableName, .. Outbox.Tables,
    ];

    public static async Task WriteAsync(CheckpointSigner signer, Stream output, CancellationToken cancel = default)
    {
        await using var made = await signer.MakeAsync("export", cancel);
        var snapshot = made.Snapshot;

        using var writer = new ExportWriter(output);
        await writer.WriteCheckpointsAsync(snapshot.CheckpointsAsync().Append(made.Checkpoint));
        await using (var later = await Snapshot.TakeAsync(signer.Store, cancel))
        {
            var newHeads = later.NewHeadsAsync(made.Checkpoint.Statement.Number);
            await writer.WriteHeadsAsync(snapshot.HeadsAsync().Concat(newHeads));
        }

        await writer.WriteEventsAsync(snapshot.EventsAsync());
        await writer.WriteResultsAsync(snapshot.ResultsAsync());
        await writer.WriteFilesAsync(snapshot.FilesAsync());
        foreach (var table in await CarriedTablesAsync(snapshot.Db))
        {
            var rows = snapshot.RowsAsync(
                $"select to_jsonb(carried)::text from ledger.\"{table}\" carried", row => snapshot.ReadBytes(row, 0));
            await writer.WriteTableAsync(table, rows);
        }

        writer.WriteManifest(signer.Key);
    }

    /// <summary>
    /// The tables that are carried row by row. Every table is, unless it is known to be needless, so that a new one
    /// cannot be forgotten. Wolverine's messages are needless because the table of due work is carried.
    /// </summary>
    internal static async Task<IReadOnlyList<string>> CarriedTablesAsync(IQuerySession db)
    {
        const string LibraryTables = "^(wolverine_|mt_(?!doc_)|mt_doc_(envelope|deadletterevent)$)";
        var tables = await db.RowsAsync(
            "select tablename::text from pg_tables where schemaname = 'ledger' and tablename !~ @library order by 1",
            row => row.GetString(0),
            ("library", LibraryTables));
        return [.. tables.Except(TablesNotCarried)];
    }
}
