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

    public PlanStep? Step { get; init; }

    /// <summary>
    /// For a reading that later ones have overtaken while it was mended: the line that it follows, or 0 for none.
    /// </summary>
    public int? After { get; init; }
}

public static class BookReadingHandler
{
    private const string OvertakenReason = "Booked in this place, and sent after later rows because it was mended";

    public static Events Handle(BookReading command, [WriteAggregate] Session session)
    {
        if (session.State != SessionState.Open)
        {
            throw new ConflictException(
                $"Session {Session.ShortId(session.Id)} is closed. Reopen it, or insert the row with a reason.");
        }

        var table = WrittenValues.ReadTable(command.Table);
        var row = new Row(session.LastLine + 1, table, WrittenValues.ReadCells(table, command.Cells));
        var step = command.Step is { } given ? given with { Plan = UserInput.Name(given.Plan, "step") } : null;
        var rows = session.Book.Rows;
        var lastRow = rows is [.., var last] ? last : null;
        if (command.After is { } after && FindRowToFollow(rows, after) is var above && above != lastRow)
        {
            return [new RowInserted(row.Line, table, above?.Line, row.Cells, OvertakenReason) { Step = step }];
        }

        var events = ObservationEvent.Split(row);
        return [events[0] with { DeviceTime = command.DeviceTime, Step = step }, .. events.Skip(1)];
    }

    /// <summary>The row on that line, or if it has been struck out, the last one that was booked before it.</summary>
    private static Row? FindRowToFollow(IReadOnlyList<Row> rows, int line) =>
        rows.FirstOrDefault(row => row.Line == line) ?? rows.LastOrDefault(row => row.Line < line);
}
