using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>A line in the list of stations.</summary>
public sealed record StationListing : StationValues
{
    private const int StationsInBatch = 200;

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
    public static async Task<IReadOnlyList<StationListing>> ListAsync(IQuerySession db) =>
        await StreamAsync(db).ToListAsync();

    /// <summary>In order of name, with only a few hundred in memory at a time.</summary>
    public static async IAsyncEnumerable<StationListing> StreamAsync(IQuerySession db)
    {
        var ids = await db.QueryAsync<Guid>("select id from ledger.station_index order by stem, number, name, id");
        foreach (var batch in ids.Chunk(StationsInBatch))
        {
            foreach (var station in await LoadAsync(db, batch))
            {
                yield return station;
            }
        }
    }

    /// <summary>In the order of the ids.</summary>
    internal static async Task<IReadOnlyList<StationListing>> LoadAsync(IQuerySession db, Guid[] ids)
    {
        var query = $"""
            select id, name,
                (select count(*)::int from ledger.session_index where station = listed.id and state = 'closed'),
                {DueReductions.IsBehindSql("listed.id")},
                (select data ->> 'identifier' from ledger.mt_doc_station where id = listed.id)
            from unnest(@ids) with ordinality wanted (id, place) join ledger.station_index listed using (id)
            order by wanted.place
            """;
        var stations = await db.RowsAsync(
            query,
            row => (
                Id: row.GetGuid(0),
                Name: row.GetString(1),
                Sessions: row.GetInt32(2),
                IsBehind: row.GetBoolean(3),
                Identifier: row.Get<string>(4)),
            ("ids", ids));

        // The results are read last, so that one which is replaced meanwhile is never shown as current.
        var latest = await KeptResult.OutlinesOfLatestAsync(db, ids);
        return stations.ConvertAll(station => new StationListing(
            station.Id, station.Name, station.Sessions, latest.GetValueOrDefault(station.Id), station.IsBehind)
        {
            Identifier = station.Identifier,
        });
    }
}
