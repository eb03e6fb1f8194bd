using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Browsing;

/// <summary>What the map shows of a station that stands clear of the others.</summary>
/// <param name="Current">Null until a closed session determines something.</param>
/// <param name="Programmes">Without the cancelled ones.</param>
public sealed record MappedStation(
    Guid Id, string Name, OccupationResult? Current, bool Behind, IReadOnlyList<ProgrammeListing> Programmes)
{
    public static async Task<Dictionary<Guid, MappedStation>> LoadAsync(IQuerySession db, Guid[] ids)
    {
        var behindQuery = $"select id from unnest(?) shown (id) where {DueReductions.IsBehindSql("shown.id")}";
        var stations = await db.LoadManyAsync<Station>(ids);
        var latest = await KeptResult.OutlinesOfLatestAsync(db, ids);
        var behind = await db.QueryAsync<Guid>(behindQuery, [ids]);
        var programmes = await db.Query<Programme>()
            .Where(programme => programme.Station.In(ids) && programme.State != ProgrammeState.Cancelled)
            .ToListAsync();
        var programmesOf = programmes.OrderBy(programme => programme.Name).ToLookup(programme => programme.Station);
        return stations.ToDictionary(station => station.Id, station => new MappedStation(
            station.Id,
            station.Name,
            latest.GetValueOrDefault(station.Id)?.Result.Current(),
            behind.Contains(station.Id),
            [.. programmesOf[station.Id].Select(programme => new ProgrammeListing(programme, station.Name))]));
    }
}
