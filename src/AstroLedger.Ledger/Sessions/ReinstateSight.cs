using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Takes a sight back, whether a person rejected it or the blunder test leaves it out.</summary>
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
    public static SightReinstated Handle(ReinstateSight command, [WriteAggregate] Session session) =>
        session.RequireSight(command.Line).Judged() == Verdict.Reinstated
            ? throw new ConflictException($"The sight on line {command.Line} is already reinstated.")
            : new SightReinstated(command.Line, Given.Reason(command.Reason));
}
