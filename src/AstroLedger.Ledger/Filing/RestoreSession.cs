using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Filing;

/// <summary>Takes back a withdrawal. The session is open or closed again, as it was before.</summary>
[StoredAs("RestoreSession")]
public sealed record RestoreSession(Guid SessionId, string Reason) : SessionCommand(SessionId)
{
    internal override bool AppliesWhenWithdrawn => true;
}

/// <param name="SameKey">A session that has taken this one's <c>session</c> key since the withdrawal.</param>
public sealed record RestorationRecords(Session Session, SessionPast Past, Session? SameKey);

public static class RestoreSessionHandler
{
    public static async Task<RestorationRecords> LoadAsync(RestoreSession command, IDocumentSession db)
    {
        await db.LockDirectoryAsync();
        var session = await Session.RequireAsync(db, command.SessionId);
        var sameKey = await SessionKeys.FindAsync(db, [session.Book]);
        return new RestorationRecords(session, await SessionPast.LoadAsync(db, session.Id), sameKey.FirstOrDefault());
    }

    public static NewEvents Handle(RestoreSession command, RestorationRecords records)
    {
        var reason = UserInput.Reason(command.Reason);
        var session = records.Session;
        if (!session.IsWithdrawn)
        {
            return NewEvents.None;
        }

        if (records.SameKey is { } other)
        {
            throw new ConflictException(
                $"Session {Session.ShortId(other.Id)} now has the key '{session.Book.Text(Fields.Session)}'. "
                + "Withdraw that session first, or amend its key.");
        }

        var earlier = records.Past.BeforeLast(past => past is SessionWithdrawn)!;
        return NewEvents.For(session, new SessionRestored(earlier.State, reason));
    }
}
