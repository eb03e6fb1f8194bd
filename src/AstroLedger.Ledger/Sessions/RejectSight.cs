using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Leaves a sight out, under any constants.</summary>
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
    public static SightRejected Handle(RejectSight command, [WriteAggregate] Session session) =>
        session.RequireSight(command.Line).Judged() == Verdict.Rejected
            ? throw new ConflictException($"The sight on line {command.Line} is already rejected.")
            : new SightRejected(command.Line, Given.Reason(command.Reason));
}
