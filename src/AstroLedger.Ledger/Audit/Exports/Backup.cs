namespace AstroLedger.Ledger;

/// <summary>Writes the whole ledger to one file, as it was at a checkpoint that is made for it.</summary>
public static class Backup
{
    /// <summary>The tables that have entries of their own, and those that mean nothing in another database or another hour.</summary>
    private static readonly string[] NotCarried =
    [
        "blobs", "checkpoints", "checkpoint_heads", "mt_doc_reduction",
        "checkpoints_owed", "format", "programmes_due", "session_index", "sign_in_attempts", "station_index",
    ];

    public static async Task WriteAsync(Notary notary, Stream output, CancellationToken cancel = default)
    {
        await using var made = await notary.SealAsync("export", cancel);
        var now = made.Snapshot;
        using var writer = new ExportWriter(output);
        await writer.CheckpointsAsync(now.CheckpointsAsync().Append(made.Checkpoint));
        await writer.HeadsAsync(now.HeadsAsync().Concat(made.Changes.OrderBy(head => head.Place).ToAsyncEnumerable()));
        await writer.EventsAsync(now.EventsAsync());
        await writer.ResultsAsync(now.ResultsAsync());
        await writer.FilesAsync(now.FilesAsync());
        foreach (var table in await CarriedTablesAsync(now.Db))
        {
            await writer.TableAsync(
                table, now.RowsAsync($"select to_jsonb(one)::text from ledger.\"{table}\" one", row => now.Bytes(row, 0)));
        }

        writer.Sign(notary.Key);
    }

    /// <summary>
    /// The tables that are carried row by row. That is every table unless it is known to be needless, so that a new one cannot be
    /// forgotten. Projections, sagas and Wolverine's messages all follow from the events and the backlog.
    /// </summary>
    internal static async Task<IReadOnlyList<string>> CarriedTablesAsync(IQuerySession db)
    {
        var options = db.DocumentStore.Options;
        var derived = typeof(Backup).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && (type.IsSubclassOf(typeof(StreamState)) || type.IsSubclassOf(typeof(Wolverine.Saga))))
            .Select(type => options.Schema.For(type, qualified: false));
        const string Own = """
            select tablename::text from pg_tables
            where schemaname = 'ledger' and tablename !~ '^(wolverine_|mt_(?!doc_)|mt_doc_(envelope|deadletterevent)$)' order by 1
            """;
        return [.. (await db.RowsAsync(Own, row => row.GetString(0))).Except(NotCarried).Except(derived)];
    }
}
