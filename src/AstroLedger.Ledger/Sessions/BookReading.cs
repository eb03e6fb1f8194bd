using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Adds one row to an open session, on the next free line.</summary>
[StoredAs("BookReading")]
public sealed record BookReading(Guid SessionId, string Table, IReadOnlyDictionary<string, string> Cells)
    : SessionCommand(SessionId);

public static class BookReadingHandler
{
    public static Events Handle(BookReading command, [WriteAggregate] Session session)
    {
        if (session.State != SessionState.Open)
        {
            throw new ConflictException(
                $"Session {Session.ShortId(session.Id)} is closed. A row can still be inserted, with a reason.");
        }

        var table = WrittenValues.ReadTable(command.Table);
        var row = new Row(session.LastLine + 1, table, WrittenValues.ReadCells(table, command.Cells));
        return [.. ObservationEvent.Split(row)];
    }
}
