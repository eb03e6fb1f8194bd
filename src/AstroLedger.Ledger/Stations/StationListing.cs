namespace AstroLedger.Ledger;

/// <summary>A line in the list of stations.</summary>
public sealed record StationListing : StationValues
{
    private StationListing(Guid id, string name, int sessions, StationReduction? latest, bool behind)
        : base(latest?.Result.Current()) => (Id, Name, SessionCount, Behind) = (id, name, sessions, behind);

    public Guid Id { get; }

    public string Name { get; }

    /// <summary>Those that are closed, and not withdrawn.</summary>
    public int SessionCount { get; }

    public bool Behind { get; }

    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<StationListing>> ListAsync(IQuerySession db)
    {
        var behind = (await Backlog.SubjectsAsync(db)).ToHashSet();
        var stations = await db.RowsAsync(
            """
            select id, name, (select count(*)::int from ledger.session_index where station = listed.id and state = 'closed')
            from ledger.station_index listed order by stem, number, name, id
            """,
            row => (Id: row.GetGuid(0), Name: row.GetString(1), Sessions: row.GetInt32(2)));
        var latest = await StationReduction.OutlinesOfLatestAsync(db, [.. stations.Select(station => station.Id)]);
        return stations.ConvertAll(
            one => new StationListing(one.Id, one.Name, one.Sessions, latest.GetValueOrDefault(one.Id), behind.Contains(one.Id)));
    }
}
