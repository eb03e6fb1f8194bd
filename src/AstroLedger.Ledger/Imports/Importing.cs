using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>The way into the ledger for files of field books.</summary>
public static class Importing
{
    /// <summary>Records each book wholly or not at all, and returns when their stations are reduced.</summary>
    /// <param name="files">Each is read in its turn. A refusal to read one must name the file.</param>
    public static async Task<ImportReport> ImportAsync(
        this CommandDispatcher dispatcher,
        IReadOnlyList<(string Name, Func<byte[]> Read)> files,
        ImportOptions options,
        Request request,
        CancellationToken cancel = default)
    {
        var report = await dispatcher.RecordBooksAsync(files, options, request, cancel);
        await dispatcher.WaitForResultsAsync(request, cancel);
        return report;
    }

    /// <summary>Like <see cref="ImportAsync"/>, without waiting for the reductions.</summary>
    public static async Task<ImportReport> RecordBooksAsync(
        this CommandDispatcher dispatcher,
        IReadOnlyList<(string Name, Func<byte[]> Read)> files,
        ImportOptions options,
        Request request,
        CancellationToken cancel = default)
    {
        if (options.Replaces is not null && (options.AsNew || files.Count > 1))
        {
            const string Message = "Only one book can replace a session, and it cannot be a new one as well.";
            throw new RefusalException(Message) { Field = "replaces" };
        }

        await using var db = dispatcher.Store.QuerySession();
        if (options.Programme is { } programme)
        {
            await Programme.RequireAsync(db, programme);
        }

        var reader = new BatchReader(files, options, await LedgerConstants.AdoptedAsync(db));
        var run = new ImportRun(dispatcher, options, request, cancel);
        await foreach (var batch in reader.ReadAsync())
        {
            await run.RecordAsync(batch);
        }

        return run.Report();
    }
}
