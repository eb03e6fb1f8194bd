using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Makes the amendments that a finding offers: all of them, or none. Half of them might leave the book worse.</summary>
public sealed record AmendAsOffered(Guid SessionId, IReadOnlyList<Amendment> Amendments, string Reason) : SessionCommand(SessionId);

public static class AmendAsOfferedHandler
{
    public static async Task<Events> Handle(AmendAsOffered command, [WriteAggregate] Session session, IDocumentSession db)
    {
        Events all = [];
        foreach (var (line, column, key, value) in command.Amendments)
        {
            var events = column is null
                ? await AmendHeaderHandler.Handle(
                    new AmendHeader(session.Id, key ?? "", value, command.Reason, LineOf(key, line)), session, db)
                : [AmendCellHandler.Handle(new AmendCell(session.Id, line, column, value, command.Reason), session)];
            session = StreamState.Fold(session.Id, session, events);
            all.AddRange(events);
        }

        return all.Count > 0 ? all : throw new RefusalException("No amendment is offered.");
    }

    /// <summary>A key that the header lacks is offered on the line of another.</summary>
    private static int? LineOf(string? key, int line) => HeaderSlot.BelongsToMark(key ?? "") ? line : null;
}
