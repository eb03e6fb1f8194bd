using AstroLedger.Ledger.Streams;
using Wolverine.Marten;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Ends the observing. From then on the session counts towards its station's values.</summary>
[StoredAs("CloseSession")]
public sealed record CloseSession(Guid SessionId) : SessionCommand(SessionId);

[StoredAs("session-closed")]
public sealed record SessionClosed : LedgerEvent<Session>
{
    public override Session ApplyTo(Session before) => before with { State = SessionState.Closed };

    public override string Describe() => "closed";
}

public static class CloseSessionHandler
{
    public static SessionClosed? Handle(CloseSession _, [WriteAggregate] Session session) =>
        session.State == SessionState.Open ? new SessionClosed() : null;
}
