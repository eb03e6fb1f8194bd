using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Takes a whole session out of every result and journal. Its readings stay on record.</summary>
public sealed record WithdrawSession(Guid SessionId, string Reason) : SessionCommand(SessionId);

[StoredAs("session-withdrawn")]
public sealed record SessionWithdrawn(string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { State = SessionState.Withdrawn };

    public override string Describe() => "withdrawn";
}

public static class WithdrawSessionHandler
{
    public static SessionWithdrawn Handle(WithdrawSession command, [WriteAggregate] Session _) => new(Given.Reason(command.Reason));
}
