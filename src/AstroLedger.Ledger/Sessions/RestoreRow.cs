using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Puts a row that was struck out back in its place, with its own number.</summary>
[StoredAs("RestoreRow")]
public sealed record RestoreRow(Guid SessionId, int Line, string Reason) : SessionCommand(SessionId);

/// <param name="After">The line that it follows; null where it is the book's first row.</param>
[StoredAs("row-restored")]
public sealed record RowRestored(int Line, Table Table, int? After, Cells Cells, Verdict Verdict, string Reason)
    : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before.WithRowAfter(After, new Row(Line, Table, Cells, Verdict));

    public override string Describe() => $"line {Line} restored: {WrittenValues.DescribeCells(Table, Cells)}";
}

public static class RestoreRowHandler
{
    public static Task<SessionPast> LoadAsync(RestoreRow command, IDocumentSession db) =>
        SessionPast.LoadAsync(db, command.SessionId);

    public static RowRestored? Handle(RestoreRow command, [WriteAggregate] Session session, SessionPast past)
    {
        var reason = UserInput.Reason(command.Reason);
        if (session.HasRow(command.Line))
        {
            return null;
        }

        var earlier = past.BeforeStriking(command.Line) ?? session;
        var row = earlier.RequireRow(command.Line);
        var after = FindRowAbove(row.Line, session, past);
        return new RowRestored(row.Line, row.Table, after, row.Cells, row.Verdict, reason);
    }

    /// <summary>
    /// The nearest row that the book still has, of those that would stand above had none been struck.
    /// </summary>
    private static int? FindRowAbove(int line, Session session, SessionPast past)
    {
        var withoutStriking = past.Events.Where(data => data is not (RowStruckOut or RowRestored));
        var everyRow = Aggregate.Fold<Session>(session.Id, null, withoutStriking).Book.Rows;
        return everyRow.TakeWhile(row => row.Line != line).LastOrDefault(row => session.HasRow(row.Line))?.Line;
    }
}
