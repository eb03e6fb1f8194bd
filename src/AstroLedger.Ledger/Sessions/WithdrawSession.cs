using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Takes a whole session out of every result and journal. Its readings stay on record.</summary>
[StoredAs("WithdrawSession")]
public sealed record WithdrawSession(Guid SessionId, string Reason) : SessionCommand(SessionId)
{
    internal override bool AppliesWhenWithdrawn => true;
}

[StoredAs("session-withdrawn")]
public sealed record SessionWithdrawn(string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { State = SessionState.Withdrawn };

    public override string Describe() => "withdrawn";
}

/// <param name="State">The state that it had before it was withdrawn.</param>
[StoredAs("session-restored")]
public sealed record SessionRestored(SessionState State, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { State = State };

    public override string Describe() => "restored after its withdrawal";
}

public static class WithdrawSessionHandler
{
    public static SessionWithdrawn? Handle(WithdrawSession command, [WriteAggregate] Session session)
    {
        var reason = UserInput.Reason(command.Reason);
        return session.IsWithdrawn ? null : new SessionWithdrawn(reason);
    }
}
