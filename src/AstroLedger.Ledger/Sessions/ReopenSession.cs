using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Lets the observing go on. Until it is closed again, the session leaves its station's values.</summary>
[StoredAs("ReopenSession")]
public sealed record ReopenSession(Guid SessionId, string Reason) : SessionCommand(SessionId);

[StoredAs("session-reopened")]
public sealed record SessionReopened(string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { State = SessionState.Open };

    public override string Describe() => "reopened";
}

public static class ReopenSessionHandler
{
    public static SessionReopened? Handle(ReopenSession command, [WriteAggregate] Session session)
    {
        var reason = UserInput.Reason(command.Reason);
        return session.State == SessionState.Open ? null : new SessionReopened(reason);
    }
}
