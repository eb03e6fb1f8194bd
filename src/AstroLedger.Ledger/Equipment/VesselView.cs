using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Equipment;

/// <summary>A vessel's track, from the current results of the sessions that name it.</summary>
public sealed record VesselView(string Name, IReadOnlyList<TrackPoint> Track)
{
    public static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db)
    {
        var sessions = await SessionsAboardAsync(db);
        return EquipmentListing.Merge(sessions.Select(session => new EquipmentListing(session.Vessel, 1)));
    }

    public static async Task<VesselView> LoadAsync(IQuerySession db, string name)
    {
        var sessions = (await SessionsAboardAsync(db)).FindAll(session => Names.Same(session.Vessel, name));
        if (sessions.Count == 0)
        {
            throw EquipmentListing.NotFound("vessel", name, await ListAsync(db));
        }

        Guid[] subjects = [.. sessions.Select(session => session.Subject).Distinct()];
        var results = await KeptResult.LatestAsync(db, subjects);
        var outcomes = results.Values
            .SelectMany(kept => kept.Result.Sessions)
            .IntersectBy(sessions.Select(session => session.Id), outcome => outcome.Id);
        return new VesselView(sessions[0].Vessel, TrackPoint.Join(outcomes));
    }

    /// <summary>The sessions that name any vessel.</summary>
    private static Task<List<(Guid Id, Guid Subject, string Vessel)>> SessionsAboardAsync(IQuerySession db)
    {
        const string Query = """
            select id, coalesce(station, id), vessel from ledger.session_index
            where vessel is not null and state <> 'withdrawn' order by vessel, first_day, id
            """;
        return db.RowsAsync(Query, row => (row.GetGuid(0), row.GetGuid(1), row.GetString(2)));
    }
}
