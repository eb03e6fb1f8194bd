using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Leaves a sight out, under any constants.</summary>
[StoredAs("RejectSight")]
public sealed record RejectSight(Guid SessionId, int Line, string Reason) : SessionCommand(SessionId);

[StoredAs("sight-rejected")]
public sealed record SightRejected(int Line, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) =>
        before with { Book = before.Book.WithRow(Line, row => row with { Verdict = Verdict.Rejected }) };

    public override string Describe() => $"line {Line} rejected";
}

public static class RejectSightHandler
{
    public static SightRejected? Handle(RejectSight command, [WriteAggregate] Session session)
    {
        var sight = session.RequireSight(command.Line);
        var reason = UserInput.Reason(command.Reason);
        return sight.VerdictInForce() == Verdict.Rejected ? null : new SightRejected(sight.Line, reason);
    }
}
