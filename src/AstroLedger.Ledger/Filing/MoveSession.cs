using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Filing;

/// <summary>Files a session under another station, which is established if it is new. Its header stays.</summary>
/// <param name="Station">Null to let the session stand alone.</param>
[StoredAs("MoveSession")]
public sealed record MoveSession(Guid SessionId, string? Station, string Reason) : SessionCommand(SessionId);

public static class MoveSessionHandler
{
    public static async Task<(Session, Destination)> LoadAsync(MoveSession command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.SessionId);

        // Only the command names the station, so the header's name is set aside.
        var book = BookSummary.Summarise(session.Book) with { Station = null };
        return (session, await Destination.LockAsync(db, new StationChoice(book, command.Station)));
    }

    public static NewEvents Handle(MoveSession command, Session session, Destination destination)
    {
        var events = new NewEvents();
        if (destination.Move(session, UserInput.Reason(command.Reason), events) is { } moved)
        {
            return events.Add(session, moved);
        }

        var place = session.Station is null ? "alone" : "there";
        var message = $"Session {Session.ShortId(session.Id)} already stands {place}.";
        throw new ConflictException(message) { Field = "station" };
    }
}
