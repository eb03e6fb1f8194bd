using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Adds one row to an open session, on the next free line.</summary>
[StoredAs("BookReading")]
public sealed record BookReading(Guid SessionId, string Table, IReadOnlyDictionary<string, string> Cells)
    : SessionCommand(SessionId)
{
    /// <summary>When it was booked, by the observer's device. The book's date is checked against this.</summary>
    public DateTimeOffset? DeviceTime { get; init; }
}

public static class BookReadingHandler
{
    public static Events Handle(BookReading command, [WriteAggregate] Session session)
    {
        if (session.State != SessionState.Open)
        {
            throw new ConflictException(
                $"Session {Session.ShortId(session.Id)} is closed. Reopen it, or insert the row with a reason.");
        }

        var table = WrittenValues.ReadTable(command.Table);
        var row = new Row(session.LastLine + 1, table, WrittenValues.ReadCells(table, command.Cells));
        var events = ObservationEvent.Split(row);
        return [events[0] with { DeviceTime = command.DeviceTime }, .. events.Skip(1)];
    }
}
