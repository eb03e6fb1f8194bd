using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A command to one session.</summary>
public abstract record SessionCommand(Guid SessionId)
{
    /// <summary>The version that its author saw. If it is given, a session that has changed since refuses.</summary>
    public long? ExpectedVersion { get; init; }

    internal virtual bool AppliesWhenWithdrawn => false;
}

/// <summary>Runs before every <see cref="SessionCommand"/>: locks the session, and checks that it can change.</summary>
/// <remarks>Wolverine by itself passes over a command whose stream is missing, and reports success.</remarks>
public static class SessionCommandGuard
{
    public static async Task BeforeAsync(SessionCommand command, IDocumentSession db)
    {
        await db.LockSessionAsync(command.SessionId);
        var card = await db.Query<Session>()
            .Where(session => session.Id == command.SessionId)
            .Select(session => session.Card)
            .FirstOrDefaultAsync();
        RequireChangeable(command, card);
    }

    internal static void RequireChangeable(SessionCommand command, SessionCard? card)
    {
        if (card is null)
        {
            throw Session.Missing(command.SessionId);
        }

        var id = Session.ShortId(card.Id);
        if (card.IsWithdrawn && !command.AppliesWhenWithdrawn)
        {
            throw new ConflictException($"Session {id} is withdrawn, and takes no changes unless it is restored.");
        }

        if (command.ExpectedVersion is { } seen && seen != card.Version)
        {
            throw new ConflictException($"Session {id} is at version {card.Version}, not {seen}. Look at it again.");
        }
    }
}
