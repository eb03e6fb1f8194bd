using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>Begins a session whose readings are booked one at a time, as they are taken.</summary>
/// <param name="Station">The station that is meant, where the header's name would be refused or is not the one.</param>
/// <param name="Programme">One that the session is to belong to.</param>
[StoredAs("OpenSession")]
public sealed record OpenSession(IReadOnlyList<HeaderEntry> Header, string? Station = null, string? Programme = null)
{
    /// <summary>
    /// What a chosen id must end in. The ids of other records are hashes of their names, and so cannot be taken
    /// beforehand.
    /// </summary>
    internal const string ChosenIdEnding = "00000000";

    /// <summary>A device that begins a session without a connection chooses its id.</summary>
    public Guid? Id { get; init; }
}

/// <summary>What the ledger holds that bears on a session which is to be opened.</summary>
/// <param name="SameKey">A session that has the header's <c>session</c> key already.</param>
/// <param name="Namesake">The station that the header or the command names, unless it is new.</param>
/// <param name="Sessions">The namesake's sessions.</param>
public sealed record OpeningRecords(Session? SameKey, Station? Namesake, IReadOnlyList<Session> Sessions);

public static class OpenSessionHandler
{
    public static async Task<(OpeningRecords, Enrolment?)> LoadAsync(OpenSession command, IDocumentSession db)
    {
        var book = ReadBook(command);
        var namesake = await new StationChoice(BookSummary.Summarise(book), command.Station).LockNamesakeAsync(db);
        var sessions = namesake is null ? [] : await Session.AtStationAsync(db, namesake.Id);
        await RequireFreeAsync(db, command.Id);
        var sameKey = await SessionKeys.FindAsync(db, [book]);
        var enrolment = command.Programme is null ? null : await Enrolment.LockAsync(db, command.Programme);
        return (new OpeningRecords(sameKey.FirstOrDefault(), namesake, sessions), enrolment);
    }

    public static NewEvents Handle(OpenSession command, OpeningRecords records, Enrolment? enrolment)
    {
        var book = ReadBook(command);
        if (records.SameKey is { } other)
        {
            var message = $"Session {Session.ShortId(other.Id)} already has the key '{book.Text(Fields.Session)}'.";
            throw new ConflictException(message) { Field = Fields.Session.Name };
        }

        var events = new NewEvents();
        var choice = new StationChoice(BookSummary.Summarise(book), command.Station);
        var station = choice.Resolve(records.Namesake, records.Sessions, events);
        var session = new Session { Id = command.Id ?? Guid.NewGuid() };
        events.Add(session, new SessionOpened(station?.Id, book.Header, Original: null));
        enrolment?.Enrol(session.Id, station?.Name, events);
        return events;
    }

    private static async Task RequireFreeAsync(IDocumentSession db, Guid? chosen)
    {
        if (chosen is not { } id)
        {
            return;
        }

        if (id == Guid.Empty || !id.ToString().EndsWith(OpenSession.ChosenIdEnding, StringComparison.Ordinal))
        {
            var message = $"A session's id is chosen at random, and must end in {OpenSession.ChosenIdEnding}.";
            throw new RefusalException(message) { Field = "id" };
        }

        if (await db.Events.FetchStreamStateAsync(id) is not null)
        {
            throw new ConflictException($"The id {id} is taken.") { Field = "id" };
        }
    }

    private static FieldBook ReadBook(OpenSession command)
    {
        var book = new FieldBook(WrittenValues.ReadHeader(command.Header), []);
        if (book.Find(Fields.Method) is null)
        {
            const string Message = "The header has no 'method'. A session needs one from the start.";
            throw new RefusalException(Message) { Field = Fields.Method.Name };
        }

        return book;
    }
}
