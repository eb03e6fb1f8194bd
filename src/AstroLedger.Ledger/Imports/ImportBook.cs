using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Input;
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
public sealed record ImportBook(BookInFile Parsed, Original Original, byte[] File, ImportOptions Options)
{
    /// <summary>Whether its station's reduction waits for the import's other books, so as to be done once.</summary>
    internal bool IsOneOfMany { get; init; }

    /// <summary>Whether the import has already reduced it as a check, so that the handler need not.</summary>
    internal bool IsKnownToReduce { get; init; }

    /// <summary>Whether the import has seen its content in the ledger, and so has not reduced it.</summary>
    internal bool WasSeenRecorded { get; init; }

    /// <summary>The content's hash of the copy that it was made from, where that need not be the latest.</summary>
    internal string? BasedOn { get; init; }

    /// <summary>The row of a table that the book was made from, if it was.</summary>
    internal ResultRow? Row { get; init; }

    /// <summary>That table's file. It is null once the ledger has it, so as not to be sent with each row.</summary>
    internal byte[]? TableFile { get; init; }

    /// <summary>Whether it may share a transaction with other books, in <see cref="ImportBooks"/>.</summary>
    /// <remarks>In a dry run only a row that bears on no other may, since no batch sees the one before it.</remarks>
    internal bool CanBeBatched =>
        (IsKnownToReduce || WasSeenRecorded)
        && (!Options.DryRun || Row is { FirstOfStation: null })
        && Options is { AsNew: false, Replaces: null, Station: null, Programme: null, Answers: null };

    /// <summary>Whether it is a page of a chronometer's journal, and no session.</summary>
    internal bool HasOnlySignals =>
        Parsed.Book.Find(Fields.Method) is null
        && Parsed.Book.Rows.Count > 0
        && Parsed.Book.Rows.All(row => row.Table == Table.TimeSignals);

    /// <summary>What tells a table's row under any name; null for a book, or if a key or an identifier does.</summary>
    internal string? DatedValuesOfRow =>
        Row is not null && Parsed.Book.Find(Fields.Session) is null && Parsed.Book.Find(Fields.StationId) is null
            ? SessionCard.SpellDatedValues(Parsed.Book)
            : null;

    internal BookSummary Summary => field ??= BookSummary.Summarise(Parsed.Book);

    internal StationChoice StationChoice => new(Summary, Options.Station);

    internal string? StationName => StationChoice.Name();

    /// <summary>What the readers of its files passed over or assumed.</summary>
    internal IEnumerable<string> ReaderNotes =>
        [.. Options.Transcript?.ListNotes() ?? [], .. Parsed.Notes.Select(Imported.Describe)];

    /// <summary>Keeps the book's file with the events, and also the files that it was transcribed from.</summary>
    internal void KeepFiles(NewEvents events)
    {
        events.Keep(File);
        if (TableFile is not null)
        {
            events.Keep(TableFile);
        }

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

        var target = await ChooseTargetAsync(command, db);
        return (target, command.Options.Programme is { } name ? await Enrolment.LockAsync(db, name) : null);
    }

    public static (Imported, NewEvents) Handle(ImportBook command, ImportTarget target, Enrolment? enrolment)
    {
        var events = new NewEvents();
        var imported = target.Record(command, events);
        if (command.Options.Previewed is { } previewed && previewed != imported.Digest())
        {
            throw new ConflictException(
                "it was not recorded, because the preview did not show what would now become of it. Look at it again.");
        }

        enrolment?.Enrol(imported.Id, imported.Station, events);
        if (!command.Options.DryRun)
        {
            return (imported, events);
        }

        return (imported.InDryRun(), NewEvents.None);
    }

    private static async Task<ImportTarget> ChooseTargetAsync(ImportBook command, IDocumentSession db)
    {
        // A book that cannot be reduced is refused, unless it is recorded already. The check is slow, so it comes
        // before the lock.
        if (!command.IsKnownToReduce && await SameBook.FindAsync(db, command) is null)
        {
            await Reducibility.RequireAsync(db, command.Parsed.Book);
        }

        if (command.Options.Replaces is { } id)
        {
            await db.LockDirectoryAsync();
            return await EarlierCopy.LoadAsync(db, await Session.RequireAsync(db, id), command);
        }

        await ImportLocks.LockContentsAsync(db, [command]);
        if (!command.Options.AsNew && await SameBook.FindAsync(db, command) is { } same)
        {
            return same;
        }

        await ImportLocks.LockStationsAsync(db, [command]);
        var candidates = await ImportCandidates.LoadAsync(db, [command]);
        return command.Options.AsNew || candidates.FindEarlierCopy(command) is null
            ? new NewSession(candidates)
            : await ChooseForChangedCopyAsync(command, db);
    }

    /// <summary>A changed copy may move its session, so it is judged again with the whole directory locked.</summary>
    private static async Task<ImportTarget> ChooseForChangedCopyAsync(ImportBook command, IDocumentSession db)
    {
        await db.StopSharingDirectoryAsync();
        await db.LockDirectoryAsync();
        if (await SameBook.FindAsync(db, command) is { } same)
        {
            return same;
        }

        var candidates = await ImportCandidates.LoadAsync(db, [command]);
        return candidates.FindEarlierCopy(command) is { } earlier
            ? await EarlierCopy.LoadAsync(db, earlier, command)
            : new NewSession(candidates);
    }
}
