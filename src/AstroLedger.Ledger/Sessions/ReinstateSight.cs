using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Takes a sight back, whether a person rejected it or the blunder test leaves it out.</summary>
[StoredAs("ReinstateSight")]
public sealed record ReinstateSight(Guid SessionId, int Line, string Reason) : SessionCommand(SessionId);

[StoredAs("sight-reinstated")]
public sealed record SightReinstated(int Line, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) =>
        before with { Book = before.Book.WithRow(Line, row => row with { Verdict = Verdict.Reinstated }) };

    public override string Describe() => $"line {Line} reinstated";
}

public static class ReinstateSightHandler
{
    public static SightReinstated? Handle(ReinstateSight command, [WriteAggregate] Session session)
    {
        var sight = session.RequireSight(command.Line);
        var reason = UserInput.Reason(command.Reason);
        return sight.VerdictInForce() == Verdict.Reinstated ? null : new SightReinstated(sight.Line, reason);
    }
}
