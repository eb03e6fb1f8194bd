using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Filing;

/// <summary>Files a session under another station, which is established if it is new. Its header stays.</summary>
/// <param name="Station">Null to let the session stand alone.</param>
/// <param name="AllowDistant">Whether the station may lie over 10′ from the session.</param>
[StoredAs("MoveSession")]
public sealed record MoveSession(Guid SessionId, string? Station, string Reason, bool AllowDistant = false)
    : SessionCommand(SessionId);

public static class MoveSessionHandler
{
    public static async Task<(Session, Destination)> LoadAsync(MoveSession command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.SessionId);

        // Only the command names the station, so the header's name is set aside.
        var book = BookSummary.Summarise(session.Book) with { Station = null };
        var choice = new StationChoice(book, command.Station) { AllowsDistance = command.AllowDistant };
        return (session, await Destination.LockAsync(db, choice));
    }

    public static NewEvents Handle(MoveSession command, Session session, Destination destination)
    {
        var events = new NewEvents();
        var moved = destination.Move(session, UserInput.Reason(command.Reason), events);
        return moved is null ? NewEvents.None : events.Add(session, moved);
    }
}
