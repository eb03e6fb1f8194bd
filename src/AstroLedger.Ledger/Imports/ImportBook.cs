using AstroLedger.FieldBooks.Tables;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Imports;

/// <summary>
/// Records one book of a file: as a new session, as amendments to the session that it is a copy of, as signals in a
/// chronometer's journal, or not at all. Each of those is an <see cref="ImportTarget"/>.
/// </summary>
[StoredAs("ImportBook")]
public sealed record ImportBook(BookInFile Found, Original Original, byte[] File, ImportOptions Options)
{
    /// <summary>Its reduction then waits for the other books, so that their station is reduced once.</summary>
    internal bool IsOneOfMany { get; init; }

    /// <summary>Whether it has been reduced already, without anything from the ledger but the constants.</summary>
    internal bool IsKnownToReduce { get; init; }

    /// <summary>Whether it may share a transaction with other books, in <see cref="ImportBooks"/>.</summary>
    internal bool IsPlain =>
        IsKnownToReduce && Options is { DryRun: false, AsNew: false, Replaces: null, Station: null, Programme: null };

    /// <summary>Whether it is a page of a chronometer's journal, and no session.</summary>
    internal bool HasOnlySignals =>
        Found.Book.Find(Fields.Method) is null
        && Found.Book.Rows.Count > 0
        && Found.Book.Rows.All(row => row.Table == Table.TimeSignals);

    internal BookSummary Summary => field ??= BookSummary.Summarise(Found.Book);

    internal StationChoice StationChoice => new(Summary, Options.Station);

    internal string? StationName => StationChoice.Name();

    /// <summary>Keeps the book's file and its sources with the events.</summary>
    internal void KeepFiles(NewEvents events)
    {
        events.Keep(File);
        foreach (var source in Options.Sources)
        {
            events.Keep(source.Content);
        }
    }
}

public static class ImportBookHandler
{
    public static async Task<(ImportTarget, Enrolment?)> LoadAsync(ImportBook command, IDocumentSession db)
    {
        if (command.HasOnlySignals)
        {
            return (await JournalTarget.LockAsync(db, command), null);
        }

        var target = await FindSessionAsync(command, db);
        return (target, command.Options.Programme is { } name ? await Enrolment.LockAsync(db, name) : null);
    }

    public static (Imported, NewEvents) Handle(ImportBook command, ImportTarget target, Enrolment? enrolment)
    {
        var events = new NewEvents();
        var imported = target.Record(command, events);
        enrolment?.Enrol(imported.Id, imported.Station, events);
        if (!command.Options.DryRun)
        {
            return (imported, events);
        }

        var isNew = imported.Outcome == ImportOutcome.Recorded;
        return (isNew ? imported with { Id = Guid.Empty } : imported, NewEvents.None);
    }

    private static async Task<ImportTarget> FindSessionAsync(ImportBook command, IDocumentSession db)
    {
        // This is slow, so it comes before the lock. A recorded book stays so, even if it could not be reduced today.
        if (!command.IsKnownToReduce && await SameBook.FindAsync(db, command) is null)
        {
            await Reducibility.RequireAsync(db, command.Found.Book);
        }

        await db.LockDirectoryAsync();
        if (command.Options.Replaces is { } id)
        {
            return await EarlierCopy.LoadAsync(db, await Session.RequireAsync(db, id), command);
        }

        if (command.Options.AsNew)
        {
            return await ImportCandidates.LoadAsync(db, [command]);
        }

        if (await SameBook.FindAsync(db, command) is { } same)
        {
            return same;
        }

        var candidates = await ImportCandidates.LoadAsync(db, [command]);
        return candidates.FindEarlierCopy(command) is { } earlier
            ? await EarlierCopy.LoadAsync(db, earlier, command)
            : candidates;
    }
}
