using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Takes a session out of a programme. It stays with its station.</summary>
[StoredAs("DischargeSession")]
public sealed record DischargeSession(string Programme, Guid Session, string Reason);

[StoredAs("session-discharged")]
internal sealed record SessionDischarged(Guid Session, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { Sessions = [.. before.Sessions.Except([Session])] };

    public override string Describe() => $"session {AstroLedger.Ledger.Sessions.Session.ShortId(Session)} taken out";
}

public static class DischargeSessionHandler
{
    public static Task<Programme> LoadAsync(DischargeSession command, IDocumentSession db) =>
        Programme.LockAsync(db, command.Programme);

    public static NewEvents Handle(DischargeSession command, Programme programme)
    {
        if (!programme.Sessions.Contains(command.Session))
        {
            var message = $"Session {Session.ShortId(command.Session)} is not in programme {programme.Name}.";
            throw new ConflictException(message) { Field = "session" };
        }

        return NewEvents.For(programme, new SessionDischarged(command.Session, UserInput.Reason(command.Reason)));
    }
}
