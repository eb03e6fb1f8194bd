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
        var report = await dispatcher.TryImportAsync(files, options, request, cancel);
        report.ThrowIfFailed();
        return report;
    }

    /// <summary>
    /// Like <see cref="ImportAsync"/>, but a fault does not cost the report of what was recorded before it. It is in
    /// <see cref="ImportReport.Fault"/>, which the caller must show.
    /// </summary>
    public static Task<ImportReport> TryImportAsync(
        this CommandDispatcher dispatcher,
        IReadOnlyList<(string Name, Func<byte[]> Read)> files,
        ImportOptions options,
        Request request,
        CancellationToken cancel = default) =>
        RunAsync(dispatcher, files, options, request, waitsForResults: true, cancel);

    /// <summary>Like <see cref="ImportAsync"/>, without waiting for the reductions.</summary>
    public static async Task<ImportReport> RecordBooksAsync(
        this CommandDispatcher dispatcher,
        IReadOnlyList<(string Name, Func<byte[]> Read)> files,
        ImportOptions options,
        Request request,
        CancellationToken cancel = default)
    {
        var report = await RunAsync(dispatcher, files, options, request, waitsForResults: false, cancel);
        report.ThrowIfFailed();
        return report;
    }

    private static async Task<ImportReport> RunAsync(
        CommandDispatcher dispatcher,
        IReadOnlyList<(string Name, Func<byte[]> Read)> files,
        ImportOptions options,
        Request request,
        bool waitsForResults,
        CancellationToken cancel)
    {
        options.RequireConsistent(files.Count);
        await using var db = dispatcher.Store.QuerySession();
        if (options.Programme is { } programme)
        {
            await Programme.RequireAsync(db, programme);
        }

        var reader = new BatchReader(files, options, await LedgerConstants.AdoptedAsync(db), dispatcher.Store);
        var run = new ImportRun(dispatcher, db, options, request, cancel);
        try
        {
            await foreach (var batch in reader.ReadAsync())
            {
                await run.RecordAsync(batch);
            }

            if (!options.DryRun)
            {
                await run.CheckJournalsAsync();
            }

            if (waitsForResults)
            {
                await dispatcher.WaitForResultsAsync(request, cancel);
            }

            return Report();
        }
        catch (Exception fault) when (fault is not RefusalException)
        {
            return Report() with { Fault = fault };
        }

        ImportReport Report() => run.Report() with { Tables = reader.Tables.Count > 0 ? reader.Tables : null };
    }
}
