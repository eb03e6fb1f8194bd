namespace AstroLedger.Ledger;

/// <summary>Two names turn out to be one place: the sessions and names of the first go to the second.</summary>
public sealed record MergeStations(string Station, string Into, string Reason);

[StoredAs("station-merged")]
public sealed record StationMerged(Guid Into, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { MergedInto = Into };

    public override string Describe() => $"merged into {Name}";
}

[StoredAs("station-absorbed")]
public sealed record StationAbsorbed(Guid Station, string Name, IReadOnlyList<string> Keys, IReadOnlyList<MarkName> MarkNames, string Reason)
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

        appendToStation(new StationMerged(into.Id, into.Name, reason));
        appendToOther(new StationAbsorbed(station.Id, station.Name, station.Keys, station.MarkNames, reason));
        foreach (var card in await SessionCard.WhereAsync(db, session => session.Card.Subject == station.Id))
        {
            (await db.Events.FetchForWriting<Session>(card.Id, card.Version)).AppendOne(new SessionMoved(into.Id, into.Name, reason));
        }
    }
}
