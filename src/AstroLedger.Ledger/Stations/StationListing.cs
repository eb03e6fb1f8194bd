namespace AstroLedger.Ledger;

/// <summary>A line in the list of stations.</summary>
public sealed record StationListing : StationValues
{
    private StationListing(Station station, StationReduction? latest, bool behind)
        : base(latest?.Result.Current()) =>
        (Id, Name, SessionCount, Behind) = (station.Id, station.Name, latest?.Inputs.Sessions.Count ?? 0, behind);

    public Guid Id { get; }

    public string Name { get; }

    /// <summary>Those that are closed, and not withdrawn.</summary>
    public int SessionCount { get; }

    public bool Behind { get; }

    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<StationListing>> ListAsync(IQuerySession db)
    {
        var behind = (await Backlog.SubjectsAsync(db)).ToHashSet();
        var stations = await db.Query<Station>().Where(station => station.MergedInto == null).ToListAsync();
        var latest = await StationReduction.OutlinesOfLatestAsync(db, [.. stations.Select(station => station.Id)]);
        return
        [
            .. stations.OrderBy(station => station.Name, StringComparer.OrdinalIgnoreCase)
                .Select(station => new StationListing(station, latest.GetValueOrDefault(station.Id), behind.Contains(station.Id))),
        ];
    }
}
