using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>A line in the list of stations.</summary>
public sealed record StationListing : StationValues
{
    private StationListing(Guid id, string name, int sessionCount, KeptResult? latest, bool isBehind)
        : base(latest?.Result.Current())
    {
        Id = id;
        Name = name;
        SessionCount = sessionCount;
        Behind = isBehind;
    }

    public Guid Id { get; }

    public string Name { get; }

    public string? Identifier { get; private init; }

    /// <summary>Those that are closed, and not withdrawn.</summary>
    public int SessionCount { get; }

    /// <summary>Whether the values have yet to follow a change.</summary>
    public bool Behind { get; }

    /// <summary>In order of name.</summary>
    public static Task<IReadOnlyList<StationListing>> ListAsync(IQuerySession db) =>
        QueryAsync(db, "order by stem, number, name, id");

    /// <summary>In the order of the ids.</summary>
    internal static Task<IReadOnlyList<StationListing>> LoadAsync(IQuerySession db, Guid[] ids) => QueryAsync(
        db, "join unnest(@ids) with ordinality page (id, place) using (id) order by page.place", ("ids", ids));

    private static async Task<IReadOnlyList<StationListing>> QueryAsync(
        IQuerySession db, string choice, params (string, object?)[] parameters)
    {
        var query = $"""
            select id, name,
                (select count(*)::int from ledger.session_index where station = listed.id and state = 'closed'),
                (select data ->> 'identifier' from ledger.mt_doc_station where id = listed.id)
            from ledger.station_index listed {choice}
            """;
        var behind = (await DueReductions.SubjectsAsync(db)).ToHashSet();
        var stations = await db.RowsAsync(
            query,
            row => (
                Id: row.GetGuid(0), Name: row.GetString(1), Sessions: row.GetInt32(2), Identifier: row.Get<string>(3)),
            parameters);
        var latest = await KeptResult.OutlinesOfLatestAsync(db, [.. stations.Select(station => station.Id)]);
        return stations.ConvertAll(station => new StationListing(
            station.Id,
            station.Name,
            station.Sessions,
            latest.GetValueOrDefault(station.Id),
            behind.Contains(station.Id))
        {
            Identifier = station.Identifier,
        });
    }
}
