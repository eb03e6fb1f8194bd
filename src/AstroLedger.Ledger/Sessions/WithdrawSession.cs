using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Takes a whole session out of every result and journal. Its readings stay on record.</summary>
[StoredAs("WithdrawSession")]
public sealed record WithdrawSession(Guid SessionId, string Reason) : SessionCommand(SessionId);

[StoredAs("session-withdrawn")]
public sealed record SessionWithdrawn(string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { State = SessionState.Withdrawn };

    public override string Describe() => "withdrawn";
}

public static class WithdrawSessionHandler
{
    /// <remarks>The unused session tells Wolverine which stream the event belongs to.</remarks>
    public static SessionWithdrawn Handle(WithdrawSession command, [WriteAggregate] Session _) =>
        new(UserInput.Reason(command.Reason));
}
