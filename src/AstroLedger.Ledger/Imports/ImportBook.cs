using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Records one book of a file: as a new session, as amendments to the session that it is a copy of, or not at all.</summary>
public sealed record ImportBook(BookInFile Found, Original Original, byte[] File, ImportOptions Options)
{
    /// <summary>Its reduction then waits in the backlog for the others, so that their station is reduced once.</summary>
    internal bool IsOneOfMany { get; init; }

    internal bool IsKnownToReduce { get; init; }

    /// <summary>Whether it depends on nothing but the register, and so may share a transaction with other books.</summary>
    internal bool IsPlain => IsKnownToReduce && Options is { DryRun: false, AsNew: false, Replaces: null, Station: null, Programme: null };

    internal BookSummary Summary => field ??= BookSummary.Of(Found.Book);

    internal string? StationName => Register.NameFor(Summary, Options.Station);

    internal void KeepFiles(IDocumentSession db)
    {
        foreach (var content in Options.Sources.Select(source => source.Content).Prepend(File))
        {
            Blobs.Keep(db, content);
        }
    }
}

/// <summary>A changed copy of the book came. The amendments that follow this event are its differences.</summary>
[StoredAs("copy-imported")]
internal sealed record CopyImported(Original Original, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { Originals = [.. before.Originals, Original] };

    public override string Describe() => $"changed copy imported from {Original.File}";
}

public static class ImportBookHandler
{
    private const int MostDifferencesShown = 30;

    public static async Task<Imported> Handle(ImportBook command, IDocumentSession db)
    {
        var imported = await DecideAsync(command, db);
        if (command.Options.Programme is { } programme && imported.Chronometer is null)
        {
            await SessionEnrolled.AppendAsync(db, programme, imported.Id, imported.Station);
        }

        if (!command.Options.DryRun)
        {
            return imported;
        }

        db.EjectAllPendingChanges();
        return imported.Outcome == ImportOutcome.Recorded ? imported with { Id = Guid.Empty } : imported;
    }

    private static async Task<Imported> DecideAsync(ImportBook command, IDocumentSession db)
    {
        var (book, options) = (command.Found.Book, command.Options);
        if (book.Find(Fields.Method) is null && book.Rows.Count > 0 && book.Rows.All(row => row.Table == Table.TimeSignals))
        {
            return await RecordSignalsAsync(command, db);
        }

        // A book that is recorded stays so, even if it could not be reduced today.
        if (!command.IsKnownToReduce && await SameAsAsync(command, db) is null)
        {
            await Reducibility.RequireAsync(db, book);
        }

        await db.LockRegisterAsync();
        if (options.Replaces is { } id)
        {
            var named = await db.LoadAsync<Session>(id) ?? throw Session.Missing(id);
            return await AmendAsync(command, named, db);
        }

        if (!options.AsNew && await SameAsAsync(command, db) is { } same)
        {
            return await UnchangedAsync(command, same, db);
        }

        var shelf = await Shelf.ForAsync(db, [command]);
        return !options.AsNew && shelf.CopiedBy(command) is { } earlier ? await AmendAsync(command, earlier, db) : shelf.Record(command);
    }

    private static async Task<Session?> SameAsAsync(ImportBook command, IQuerySession db) =>
        (await BookIdentity.WithContentsAsync(db, [command.Original.Content])).GetValueOrDefault(command.Original.Content);

    private static async Task<Imported> AmendAsync(ImportBook command, Session session, IDocumentSession db)
    {
        var name = $"session {Session.Short(session.Id)}";
        if (session.State != SessionState.Closed)
        {
            throw new ConflictException($"this is the book of {name}, which is {session.State.Word()}. "
                + "To record it as another session, import it with --as-new.");
        }

        var reason = command.Options.Reason is { } given ? Given.Reason(given) : "";
        var last = session.Originals is [.., var original] ? await original.ReadAsync(db) : session.Book;
        var changes = new ChangedCopy(session, last, command.Found.Book, reason);
        if (changes.Amendments.Count == 0)
        {
            return await UnchangedAsync(command, session, db);
        }

        string[] differences = [.. changes.Amendments.Select(amendment => amendment.Describe())];
        if (command.Options.Reason is null)
        {
            throw new ConflictException(string.Join('\n',
            [
                $"this is a changed copy of {name}:",
                .. differences.Take(MostDifferencesShown).Select(difference => $"  {difference}"),
                .. differences.Length > MostDifferencesShown ? [$"  … and {differences.Length - MostDifferencesShown} more"] : (string[])[],
                "Give --reason to record the differences as amendments, or --as-new if it is another session.",
            ]));
        }

        var moved = await SessionMoved.ToFollowAsync(db, session, changes.Mended.Book, reason, command.Options.Station);
        var stream = await db.Events.FetchForWriting<Session>(session.Id, session.Version);
        stream.AppendOne(new CopyImported(command.Original with { Lines = changes.Lines }, reason));
        stream.AppendMany(moved is null ? changes.Amendments : [.. changes.Amendments, moved]);
        command.KeepFiles(db);
        var station = moved is null ? await StationOfAsync(session, db) : moved.Name;
        return new(session.Id, command.Found.Name, station, ImportOutcome.Amended, differences);
    }

    internal static async Task<Imported> UnchangedAsync(ImportBook command, Session session, IQuerySession db) => new(
        session.Id,
        command.Found.Name,
        await StationOfAsync(session, db),
        ImportOutcome.Unchanged,
        session.State == SessionState.Withdrawn ? ["The session is withdrawn. To record the book again, import it with --as-new."] : []);

    private static async Task<Imported> RecordSignalsAsync(ImportBook command, IDocumentSession db)
    {
        var name = command.Found.Book.Text(Fields.Chronometer)
            ?? throw new RefusalException("time signals alone need a header line that names their chronometer, such as chronometer,14552.");
        var added = await SignalsLogged.AppendAsync(db, name, command.Found.Book, command.Original);
        if (added)
        {
            command.KeepFiles(db);
        }

        return new(Chronometer.IdOf(name), command.Found.Name, null, added ? ImportOutcome.Recorded : ImportOutcome.Unchanged, [])
        {
            Chronometer = name,
        };
    }

    private static async Task<string?> StationOfAsync(Session session, IQuerySession db) =>
        session.Station is { } id ? (await db.LoadAsync<Station>(id))?.Name : null;
}
