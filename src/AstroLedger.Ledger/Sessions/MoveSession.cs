using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Files a session under another station, which is established if it is new. The book's header stays as written.</summary>
/// <param name="Station">Null to let the session stand alone.</param>
public sealed record MoveSession(Guid SessionId, string? Station, string Reason) : SessionCommand(SessionId);

/// <param name="Name">The station's name at the time.</param>
[StoredAs("session-moved")]
public sealed record SessionMoved(Guid? Station, string? Name, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { Station = Station };

    public override string Describe() => Station is null ? "set to stand alone" : $"moved to {Name}";

    /// <summary>The move that a mended book calls for, if it names another station than it did.</summary>
    internal static async Task<SessionMoved?> ToFollowAsync(
        IDocumentSession db, Session session, FieldBook mended, string reason, string? chosen = null)
    {
        var summary = BookSummary.Of(mended);
        if (chosen is null && Names.Same(summary.Station, session.Book.Text(Fields.Station))
            && (session.Station is null || !summary.IsUnderWay))
        {
            return null;
        }

        await db.LockRegisterAsync();
        return await ToAsync(db, session, await Register.PlaceAsync(db, summary, chosen), reason);
    }

    /// <summary>Null where the session is there already.</summary>
    internal static async Task<SessionMoved?> ToAsync(IQuerySession db, Session session, Station? station, string reason)
    {
        if (station?.Id == session.Station)
        {
            return null;
        }

        if (station is not null)
        {
            await BookIdentity.RequireNoCopyAtAsync(db, station.Id, [session]);
        }

        return new SessionMoved(station?.Id, station?.Name, reason);
    }
}

public static class MoveSessionHandler
{
    public static async Task<SessionMoved> Handle(MoveSession command, [WriteAggregate] Session session, IDocumentSession db)
    {
        await db.LockRegisterAsync();
        var station = command.Station is null ? null : await Register.PlaceAsync(db, BookSummary.Of(session.Book), command.Station);
        return await SessionMoved.ToAsync(db, session, station, Given.Reason(command.Reason))
            ?? throw new ConflictException($"Session {Session.Short(session.Id)} already stands {(station is null ? "alone" : "there")}.");
    }
}
