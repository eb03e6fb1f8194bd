using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Changes several cells of one row, all of them or none.</summary>
/// <param name="Cells">Only those that change, by column. An empty value takes the cell out.</param>
[StoredAs("AmendRow")]
public sealed record AmendRow(Guid SessionId, int Line, IReadOnlyDictionary<string, string> Cells, string Reason)
    : SessionCommand(SessionId)
{
    /// <summary>What the sender saw in those cells. A cell that has changed since is not overwritten.</summary>
    public IReadOnlyDictionary<string, string>? Was { get; init; }
}

public static class AmendRowHandler
{
    public static Events Handle(AmendRow command, [WriteAggregate] Session session)
    {
        session.RequireRow(command.Line);
        var reason = UserInput.Reason(command.Reason);
        var events = new Events();
        foreach (var (column, value) in command.Cells)
        {
            if (AmendCellHandler.Handle(new(session.Id, command.Line, column, value, reason), session) is { } amended)
            {
                RequireAsSeen(amended, command.Was?.GetValueOrDefault(column));
                events.Add(amended);
                session = amended.ApplyTo(session);
            }
        }

        return events;
    }

    private static void RequireAsSeen(CellAmended amended, string? seen)
    {
        var present = amended.Was?.Written ?? "";
        if (seen is not null && seen.Trim() != present.Trim())
        {
            var now = present == "" ? "empty" : present;
            var message = $"Line {amended.Line} was amended meanwhile: its {amended.Column} is now {now}.";
            throw new RefusalException(message) { Field = amended.Column };
        }
    }
}
