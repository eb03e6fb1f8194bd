using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Adds a row that was missed. It gets the next free number, wherever it stands.</summary>
/// <param name="After">The line that it follows; null to put it first in its table.</param>
[StoredAs("InsertRow")]
public sealed record InsertRow(
    Guid SessionId, string Table, int? After, IReadOnlyDictionary<string, string> Cells, string Reason)
    : SessionCommand(SessionId);

[StoredAs("row-inserted")]
public sealed record RowInserted(int Line, Table Table, int? After, Cells Cells, string Reason)
    : LedgerEvent<Session>, IHasReason, IBooksRow
{
    public PlanStep? Step { get; init; }

    public override Session ApplyTo(Session before) =>
        before.WithRowAfter(After, new Row(Line, Table, Cells)) with { LastLine = Line };

    public override string Describe()
    {
        var place = After is null ? $"first in [{WrittenValues.TableName(Table)}]" : $"after line {After}";
        return $"line {Line} inserted {place}: {WrittenValues.DescribeCells(Table, Cells)}";
    }
}

public static class InsertRowHandler
{
    public static RowInserted Handle(InsertRow command, [WriteAggregate] Session session)
    {
        var table = WrittenValues.ReadTable(command.Table);
        if (command.After is { } after && session.RequireRow(after, "after").Table != table)
        {
            var message = $"Line {after} is not in [{WrittenValues.TableName(table)}].";
            throw new RefusalException(message) { Field = "after", Line = after };
        }

        var cells = WrittenValues.ReadCells(table, command.Cells);
        return new RowInserted(session.LastLine + 1, table, command.After, cells, UserInput.Reason(command.Reason));
    }
}
