namespace AstroLedger.Ledger;

/// <summary>Makes a session of a programme's station one of the programme's own. Doing so again records nothing.</summary>
public sealed record EnrolSession(string Programme, Guid Session);

/// <summary>Takes a session out of a programme. It stays with its station.</summary>
public sealed record DischargeSession(string Programme, Guid Session, string Reason);

[StoredAs("session-enrolled")]
internal sealed record SessionEnrolled(Guid Session) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { Sessions = [.. before.Sessions, Session] };

    public override string Describe() => $"session {Ledger.Session.Short(Session)} added";

    /// <param name="station">The session's, by its present name; null where it stands alone.</param>
    public static async Task AppendAsync(IDocumentSession db, string name, Guid session, string? station)
    {
        var (programme, append) = await Programme.OpenAsync(db, name);
        var own = (await db.LoadAsync<Station>(programme.Station))!.Name;
        if (!Names.Same(station, own))
        {
            var where = station is null ? "has no station" : $"is at '{station}'";
            throw new ConflictException($"Programme {programme.Name} is at '{own}', and this session {where}. "
                + $"If it was observed there, import it with --station \"{own}\", or move it.");
        }

        if (!programme.Sessions.Contains(session))
        {
            append(programme.State == ProgrammeState.Approved
                ? throw new ConflictException($"Programme {programme.Name} is approved, and takes no more sessions unless it is returned.")
                : new SessionEnrolled(session));
        }
    }
}

[StoredAs("session-discharged")]
internal sealed record SessionDischarged(Guid Session, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { Sessions = [.. before.Sessions.Except([Session])] };

    public override string Describe() => $"session {Ledger.Session.Short(Session)} taken out";
}

public static class EnrolSessionHandler
{
    public static async Task Handle(EnrolSession command, IDocumentSession db)
    {
        var session = await db.LoadAsync<Session>(command.Session)
            ?? throw Session.Missing(command.Session);
        var station = session.Station is { } id ? await db.LoadAsync<Station>(id) : null;
        await SessionEnrolled.AppendAsync(db, command.Programme, session.Id, station?.Name);
    }

    public static async Task Handle(DischargeSession command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        append(programme.Sessions.Contains(command.Session)
            ? new SessionDischarged(command.Session, Given.Reason(command.Reason))
            : throw new ConflictException($"Session {Session.Short(command.Session)} is not in programme {programme.Name}."));
    }
}
