using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Makes a session of a programme's station one of the programme's own. A repeat records nothing.</summary>
[StoredAs("EnrolSession")]
public sealed record EnrolSession(string Programme, Guid Session);

[StoredAs("session-enrolled")]
internal sealed record SessionEnrolled(Guid Session) : LedgerEvent<Programme>
{
    public override Programme ApplyTo(Programme before) => before with { Sessions = [.. before.Sessions, Session] };

    public override string Describe() => $"session {AstroLedger.Ledger.Sessions.Session.ShortId(Session)} added";
}

/// <summary>A programme that is to take a session, which may be opened or imported by the same command.</summary>
/// <param name="Station">The present name of the programme's station.</param>
public sealed record Enrolment(Programme Programme, string Station)
{
    internal static async Task<Enrolment> LockAsync(IDocumentSession db, string name)
    {
        var programme = await Programme.LockAsync(db, name);
        return new Enrolment(programme, (await StationDirectory.NameOfAsync(db, programme.Station))!);
    }

    /// <summary>Adds the enrolment of a session to the events, unless the programme has it already.</summary>
    /// <param name="station">The present name of the session's station; null where it stands alone.</param>
    internal NewEvents Enrol(Guid session, string? station, NewEvents events)
    {
        if (!Names.Same(station, Station))
        {
            var place = station is null ? "has no station" : $"is at '{station}'";
            throw new ConflictException(
                $"Programme {Programme.Name} is at '{Station}', and this session {place}. "
                + "If it was observed there, name that station when you import it, or move the session.");
        }

        if (Programme.Sessions.Contains(session))
        {
            return events;
        }

        if (Programme.State == ProgrammeState.Approved)
        {
            var message = $"Programme {Programme.Name} is approved, and takes no more sessions unless it is returned.";
            throw new ConflictException(message) { Field = "programme" };
        }

        return events.Add(Programme, new SessionEnrolled(session));
    }
}

public static class EnrolSessionHandler
{
    public static async Task<(Station?, Enrolment)> LoadAsync(EnrolSession command, IDocumentSession db)
    {
        var session = await Session.RequireAsync(db, command.Session);
        var station = session.Station is { } id ? await db.LoadAsync<Station>(id) : null;
        return (station, await Enrolment.LockAsync(db, command.Programme));
    }

    /// <param name="station">The session's station; null where it stands alone.</param>
    public static NewEvents Handle(EnrolSession command, Station? station, Enrolment enrolment) =>
        enrolment.Enrol(command.Session, station?.Name, new NewEvents());
}
