using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>Makes all the amendments that a finding offers, or none: half of them might leave the book worse.</summary>
[StoredAs("AmendAsOffered")]
public sealed record AmendAsOffered(Guid SessionId, IReadOnlyList<Amendment> Amendments, string Reason)
    : SessionCommand(SessionId);

public static class AmendAsOfferedHandler
{
    public static async Task<(Session, Destination?)> LoadAsync(AmendAsOffered command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.SessionId);
        if (command.Amendments.All(offer => offer.Column is not null))
        {
            return (session, null);
        }

        var amended = Aggregate.Fold(session.Id, session, Amend(command, session));
        return (session, await Destination.AfterAmendmentAsync(db, session, amended.Book));
    }

    public static NewEvents Handle(AmendAsOffered command, Session session, Destination? destination)
    {
        if (command.Amendments.Count == 0)
        {
            throw new RefusalException("No amendment is offered.") { Field = "amendments" };
        }

        var amendments = Amend(command, session);
        return Destination.AmendAndMove(session, amendments, destination, UserInput.Reason(command.Reason));
    }

    /// <summary>Each amendment is made to the book as those before it have left it.</summary>
    private static List<LedgerEvent<Session>> Amend(AmendAsOffered command, Session session)
    {
        var amendments = new List<LedgerEvent<Session>>();
        foreach (var offer in command.Amendments)
        {
            if (Amend(offer, session, command.Reason) is { } amendment)
            {
                amendments.Add(amendment);
                session = amendment.ApplyTo(session);
            }
        }

        return amendments;
    }

    /// <returns>Null if the book has that value already.</returns>
    private static LedgerEvent<Session>? Amend(Amendment offer, Session session, string reason)
    {
        if (offer.Column is { } column)
        {
            return AmendCellHandler.Handle(new AmendCell(session.Id, offer.Line, column, offer.Value, reason), session);
        }

        // A key that the header lacks is offered on the line of another, so the line counts only to tell marks apart.
        var key = offer.Key ?? "";
        int? line = HeaderSlot.BelongsToMark(key) ? offer.Line : null;
        return AmendHeaderHandler.Amend(new AmendHeader(session.Id, key, offer.Value, reason, line), session);
    }
}
