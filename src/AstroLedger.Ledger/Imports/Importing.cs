using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>What the user has said about the books, where the ledger cannot know.</summary>
/// <param name="Reason">Lets a changed copy of a recorded book be recorded as amendments.</param>
/// <param name="Station">The station that is meant, whatever the header says and however far away it is.</param>
/// <param name="AsNew">It is another session, however like a recorded one it looks.</param>
/// <param name="Replaces">It is a changed copy of this session, however unlike it looks.</param>
public sealed record ImportOptions(string? Reason = null, string? Station = null, bool AsNew = false, Guid? Replaces = null)
{
    /// <summary>Every book is read, reduced and compared with the ledger, and nothing is recorded.</summary>
    public bool DryRun { get; init; }

    /// <summary>Each session becomes one of this programme's own, whether or not it was recorded before.</summary>
    public string? Programme { get; init; }

    /// <summary>The instrument's file and its companions, where the book is a transcript of those. They are kept with it.</summary>
    public IReadOnlyList<NamedFile> Sources { get; init; } = [];
}

public enum ImportOutcome
{
    Recorded,
    Amended,
    Unchanged,
}

/// <summary>What became of one book.</summary>
/// <param name="Id">Of its session; for a file of time signals alone, of its chronometer. Empty for a new one in a dry run.</param>
/// <param name="Notes">The amendments that it made, and what the reader passed over or assumed.</param>
public sealed record Imported(Guid Id, string File, string? Station, ImportOutcome Outcome, IReadOnlyList<string> Notes)
{
    public string? Chronometer { get; init; }
}

public sealed record RefusedBook(string File, string Message, bool IsConflict);

/// <summary>What became of some files. A book that is refused stops no other.</summary>
public sealed record ImportReport(IReadOnlyList<Imported> Sessions, IReadOnlyList<Imported> Journals, IReadOnlyList<RefusedBook> Refused)
{
    public bool DryRun { get; init; }

    /// <summary>The files of a folder or an archive that were not taken for field books.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];
}

public static class Importing
{
    /// <summary>Records each book wholly or not at all, and returns when their stations are reduced.</summary>
    /// <param name="files">Each is read in its turn, and may be refused then.</param>
    public static async Task<ImportReport> ImportAsync(
        this Clerk clerk, IReadOnlyList<(string Name, Func<byte[]> Read)> files, ImportOptions options, Request request,
        CancellationToken cancel = default)
    {
        var report = await clerk.RecordBooksAsync(files, options, request, cancel);
        await clerk.SettleAsync(request, cancel);
        return report;
    }

    /// <summary>The same, without waiting for the reductions.</summary>
    public static async Task<ImportReport> RecordBooksAsync(
        this Clerk clerk, IReadOnlyList<(string Name, Func<byte[]> Read)> files, ImportOptions options, Request request,
        CancellationToken cancel = default)
    {
        if (options.Replaces is not null && (options.AsNew || files.Count > 1))
        {
            throw new RefusalException("Only one book can replace a session, and it cannot be a new one as well.");
        }

        await using var db = clerk.Store.QuerySession();
        if (options.Programme is { } programme)
        {
            await Programme.RequireAsync(db, programme);
        }

        var run = new ImportRun(clerk, options, request, cancel);
        var constants = await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias);
        await foreach (var bundle in new ReadingAhead(files, options, constants).BundlesAsync())
        {
            await run.RecordAsync(bundle);
        }

        return run.Report();
    }
}
