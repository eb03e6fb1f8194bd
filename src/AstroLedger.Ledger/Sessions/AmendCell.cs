using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Changes one cell of one row.</summary>
/// <param name="Value">As it would be written in the book; empty to take the cell out.</param>
[StoredAs("AmendCell")]
public sealed record AmendCell(Guid SessionId, int Line, string Column, string Value, string Reason)
    : SessionCommand(SessionId);

[StoredAs("cell-amended")]
public sealed record CellAmended(int Line, string Column, Reading? Was, Reading? Value, string Reason)
    : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) =>
        before with { Book = before.Book.WithRow(Line, row => row.With(Column, Value)) };

    public override string Describe() => $"line {Line}: {DescribeChange()}";

    internal string DescribeChange() => $"{Column} {WrittenValues.DescribeChange(Was, Value)}";
}

public static class AmendCellHandler
{
    public static CellAmended? Handle(AmendCell command, [WriteAggregate] Session session)
    {
        var row = session.RequireRow(command.Line);
        var place = Fields.PlaceOf(row.Table);
        var column = UserInput.Parse("column", () => FieldCatalog.Named(command.Column, place), row.Line);
        var was = row.Cells.GetValueOrDefault(column.Name);
        var value = WrittenValues.ReadValue(column, command.Value, row.Line);
        var reason = UserInput.Reason(command.Reason);
        return was == value ? null : new CellAmended(row.Line, column.Name, was, value, reason);
    }
}
