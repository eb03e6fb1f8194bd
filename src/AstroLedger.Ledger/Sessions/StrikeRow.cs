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
    public static Task<SessionPast> LoadAsync(StrikeRow command, IDocumentSession db) =>
        SessionPast.LoadAsync(db, command.SessionId);

    public static RowStruckOut? Handle(StrikeRow command, [WriteAggregate] Session session, SessionPast past)
    {
        var reason = UserInput.Reason(command.Reason);
        if (!session.HasRow(command.Line) && past.BeforeStriking(command.Line) is not null)
        {
            return null;
        }

        return new RowStruckOut(session.RequireRow(command.Line).Line, reason);
    }
}
