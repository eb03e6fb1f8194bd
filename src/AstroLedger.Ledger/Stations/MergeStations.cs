namespace AstroLedger.Ledger;

/// <summary>Two names turn out to be one place: the sessions and names of the first go to the second.</summary>
public sealed record MergeStations(string Station, string Into, string Reason);

[StoredAs("station-merged")]
internal sealed record StationMerged(Guid Into, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { MergedInto = Into };

    public override string Describe() => $"merged into {Name}";
}

[StoredAs("station-absorbed")]
internal sealed record StationAbsorbed(
    Guid Station, string Name, IReadOnlyList<string> Keys, IReadOnlyList<MarkName> MarkNames, string Reason)
    : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with
    {
        Keys = [.. before.Keys.Union(Keys)],
        MarkNames = [.. before.MarkNames.UnionBy(MarkNames, mark => Names.Key(mark.Written))],
    };

    public override string Describe() => $"took over {Name}";
}

public static class MergeStationsHandler
{
    public static async Task Handle(MergeStations command, IDocumentSession db)
    {
        var reason = Given.Reason(command.Reason);
        var (station, appendToStation) = await Register.OpenAsync(db, command.Station);
        var (into, appendToOther) = await Register.OpenAsync(db, command.Into);
        if (station.Id == into.Id)
        {
            throw new ConflictException($"'{Spelling.Quotable(command.Station)}' and '{Spelling.Quotable(command.Into)}' are one station.");
        }

        var sessions = await db.Query<Session>().Where(session => session.Card.Subject == station.Id).ToListAsync();
        await BookIdentity.RequireNoCopyAtAsync(db, into.Id, sessions);
        appendToStation(new StationMerged(into.Id, into.Name, reason));
        appendToOther(new StationAbsorbed(station.Id, station.Name, station.Keys, station.MarkNames, reason));
        foreach (var session in sessions)
        {
            var stream = await db.Events.FetchForWriting<Session>(session.Id, session.Version);
            stream.AppendOne(new SessionMoved(into.Id, into.Name, reason));
        }

        foreach (var programme in await Programme.AtAsync(db, [station.Id]))
        {
            (await Programme.OpenAsync(db, programme.Name)).Append(new ProgrammeMoved(into.Id, into.Name));
        }
    }
}
