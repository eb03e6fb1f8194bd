using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>
/// Takes out a row that was never observed, such as one typed twice. A bad sight is rejected instead, and so stays in
/// view.
/// </summary>
[StoredAs("StrikeRow")]
public sealed record StrikeRow(Guid SessionId, int Line, string Reason) : SessionCommand(SessionId);

[StoredAs("row-struck-out")]
public sealed record RowStruckOut(int Line, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) =>
        before with { Book = before.Book with { Rows = [.. before.Book.Rows.Where(row => row.Line != Line)] } };

    public override string Describe() => $"line {Line} struck out";
}

public static class StrikeRowHandler
{
    public static RowStruckOut Handle(StrikeRow command, [WriteAggregate] Session session)
    {
        var row = session.RequireRow(command.Line);
        return new RowStruckOut(row.Line, UserInput.Reason(command.Reason));
    }
}
