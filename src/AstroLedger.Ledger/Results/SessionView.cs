using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Results;

/// <summary>A session as it stands, with its result and all that was done to it.</summary>
public sealed record SessionView(Guid Id, long Version, SessionState State, string? Station, string? Method)
{
    public required IReadOnlyList<HeaderView> Header { get; init; }

    public required IReadOnlyList<RowView> Rows { get; init; }

    public required IReadOnlyList<OriginalView> Originals { get; init; }

    /// <summary>Provisional while the session is open; null if it is withdrawn or has <see cref="Problems"/>.</summary>
    public SessionResult? Result { get; init; }

    public IReadOnlyList<Problem>? Problems { get; init; }

    /// <summary>Whether the result has yet to follow a change.</summary>
    public bool Behind { get; init; }

    public required IReadOnlyList<EventView> Events { get; init; }

    /// <summary>The scans and photographs of its paper book.</summary>
    public required IReadOnlyList<Attachment> Attachments { get; init; }

    /// <summary>What was done to its attachments, which have a stream and versions of their own.</summary>
    public required IReadOnlyList<EventView> AttachmentEvents { get; init; }

    /// <param name="asOf">A past moment: the session as it then stood, with the result that it then had.</param>
    /// <param name="constants">The result is then computed now under these, and is not kept.</param>
    public static async Task<SessionView> LoadAsync(
        IQuerySession db, Guid id, string? asOf = null, string? constants = null)
    {
        DateTimeOffset? moment = asOf is null ? null : Instants.Parse(asOf, "asOf");
        var events = await EventsAsync(db, id, moment);
        var session = Aggregate.Fold<Session>(id, null, events);
        var station = await StationDirectory.NameOfAsync(db, session.Station);
        var counts = moment is null && session.State == SessionState.Closed;
        var isBehind = counts && await DueReductions.IsBehindAsync(db, session.Subject);
        var outcome = (moment, constants) switch
        {
            (null, null) => await CurrentOutcomeAsync(db, session),
            (null, _) => await TrialOutcomeAsync(db, session, constants),
            (_, null) => (await KeptResult.AsOfAsync(db, session.Subject, moment.Value))?.Result.FindSession(id),
            _ => throw new RefusalException("Ask for a past moment or for other constants, not both."),
        };
        var files = session.Originals.SelectMany(copy => copy.Files());
        var attachmentEvents = await SessionAttachments.EventsAsync(db, id, moment);
        return new SessionView(id, session.Version, session.State, station, session.Book.Text(Fields.Method))
        {
            Header = HeaderView.List(session.Book),
            Rows = RowView.List(session.Book),
            Originals = [.. files.Select(file => new OriginalView(file.Name, file.Sha256))],
            Result = outcome?.Result,
            Problems = outcome?.Problems,
            Behind = isBehind,
            Events = EventView.List(events),
            Attachments = Aggregate.Fold<SessionAttachments>(id, null, attachmentEvents).Files,
            AttachmentEvents = EventView.List(attachmentEvents),
        };
    }

    /// <summary>What was done to the session and its attachments apart from booking readings, oldest first.</summary>
    public IEnumerable<EventView> Record()
    {
        // Every change has a reason. The events of the session as a whole are listed even without one.
        return Events
            .Where(entry => entry.Reason is not null || entry.Type.StartsWith("session-", StringComparison.Ordinal))
            .Concat(AttachmentEvents)
            .OrderBy(entry => entry.At);
    }

    /// <summary>The file that a session was last imported from, byte for byte.</summary>
    /// <param name="name">Another of its files, such as the instrument's own.</param>
    public static async Task<(string Name, byte[] Content)> OriginalAsync(
        IQuerySession db, Guid id, string? name = null)
    {
        var session = await db.LoadAsync<Session>(id);
        var files = session?.Originals.Reverse().SelectMany(copy => copy.Files()).ToList() ?? [];
        if (files.Count == 0)
        {
            throw new NotFoundException($"Session {Session.ShortId(id)} did not come from a file.");
        }

        if (files.Find(file => name is null || file.Name == name) is not { } wanted)
        {
            var names = string.Join(", ", files.Select(file => file.Name));
            throw new NotFoundException($"Session {Session.ShortId(id)} has no such file. Its files are: {names}.");
        }

        return (wanted.Name, await Blobs.ReadAsync(db, wanted.Sha256));
    }

    /// <remarks>An open session's result is computed now and not kept, as the next reading supersedes it.</remarks>
    internal static async Task<SessionOutcome?> CurrentOutcomeAsync(IQuerySession db, Session session)
    {
        var result = session.State switch
        {
            SessionState.Open => (await StationRecords.LoadAsync(db, session.Subject, alsoOpen: session.Id)).Reduce(),
            SessionState.Closed => (await KeptResult.LatestAsync(db, session.Subject))?.Result,
            _ => null,
        };
        return result?.FindSession(session.Id);
    }

    private static async Task<SessionOutcome?> TrialOutcomeAsync(IQuerySession db, Session session, string constants)
    {
        Guid? alsoOpen = session.State == SessionState.Open ? session.Id : null;
        var records = await StationRecords.LoadAsync(db, session.Subject, alsoOpen);
        var onTrial = records with { Constants = await LedgerConstants.NamedAsync(db, constants) };
        return onTrial.Reduce().FindSession(session.Id);
    }

    private static async Task<List<LedgerEvent>> EventsAsync(IQuerySession db, Guid id, DateTimeOffset? until)
    {
        var events = (await db.Events.FetchStreamAsync(id))
            .Select(stored => (LedgerEvent)stored.Data)
            .TakeWhile(data => until is null || data.Stamp.At <= until)
            .ToList();
        if (events is [SessionOpened, ..])
        {
            return events;
        }

        throw until is null ? Session.Missing(id) : new NotFoundException($"Session {Session.ShortId(id)} came later.");
    }
}

public sealed record HeaderView(int Line, string Key, string Value)
{
    internal static List<HeaderView> List(FieldBook book) =>
        [.. book.Header.Select(line => new HeaderView(line.Line, line.Key, line.Value.Written))];
}

/// <param name="Verdict">Set where a person has rejected or reinstated the sight.</param>
public sealed record RowView(int Line, string Table, IReadOnlyDictionary<string, string> Cells, Verdict? Verdict)
{
    internal static List<RowView> List(FieldBook book) => [.. book.Rows.Select(Describe)];

    private static RowView Describe(Row row)
    {
        var cells = new OrderedDictionary<string, string>(WrittenValues.InColumnOrder(row.Table, row.Cells));
        Verdict? verdict = row.VerdictInForce() == AstroLedger.Reduction.Books.Verdict.None
            ? null
            : row.VerdictInForce();
        return new RowView(row.Line, WrittenValues.TableName(row.Table), cells, verdict);
    }
}

public sealed record OriginalView(string File, string Sha256);
