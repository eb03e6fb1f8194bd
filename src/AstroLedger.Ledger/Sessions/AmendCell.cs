using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <param name="Value">As it would be written in the book; empty to take the cell out.</param>
public sealed record AmendCell(Guid SessionId, int Line, string Column, string Value, string Reason) : SessionCommand(SessionId);

[StoredAs("cell-amended")]
public sealed record CellAmended(int Line, string Column, Reading? Was, Reading? Value, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { Book = before.Book.WithRow(Line, row => row.With(Column, Value)) };

    public override string Describe() => $"line {Line}: {Column} {Written.Change(Was, Value)}";
}

public static class AmendCellHandler
{
    public static CellAmended Handle(AmendCell command, [WriteAggregate] Session session)
    {
        var row = session.RequireRow(command.Line);
        var column = Fields.Named(command.Column, Fields.PlaceOf(row.Table));
        var (was, value) = (row.Cells.GetValueOrDefault(column.Name), Written.Value(column, command.Value));
        return was == value
            ? throw new ConflictException(
                $"Line {row.Line} already has {(was is null ? "no " : "")}{column.Name} {was?.Written}".Trim() + ".")
            : new CellAmended(row.Line, column.Name, was, value, Given.Reason(command.Reason));
    }
}
