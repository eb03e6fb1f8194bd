namespace AstroLedger.Ledger;

/// <summary>A vessel's track, from the current results of the sessions that name her.</summary>
public sealed record VesselView(string Name, IReadOnlyList<TrackPoint> Track)
{
    public static async Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) =>
        EquipmentListing.Summed((await NamingAsync(db)).Select(session => new EquipmentListing(session.Vessel, 1)));

    public static async Task<VesselView> LoadAsync(IQuerySession db, string name)
    {
        var naming = await NamingAsync(db);
        var hers = naming.Where(session => Names.Same(session.Vessel, name)).ToList();
        if (hers.Count == 0)
        {
            throw new NotFoundException(
                $"There is no vessel '{Spelling.Quotable(name)}'."
                + Spelling.Suggest(name, naming.Select(other => other.Vessel).Distinct()));
        }

        Guid[] ids = [.. hers.Select(session => session.Id)];
        var cards = await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(ids));
        var kept = await StationReduction.LatestAsync(db, [.. cards.Select(card => card.Subject).Distinct()]);
        return new(hers[0].Vessel, TrackPoint.Join(kept.Values.SelectMany(one => one.Result.Sessions).IntersectBy(ids, one => one.Id)));
    }

    private static Task<List<(Guid Id, string Vessel)>> NamingAsync(IQuerySession db) => db.RowsAsync(
        "select id, vessel from ledger.session_index where vessel is not null and state <> 'withdrawn' order by 2",
        row => (row.GetGuid(0), row.GetString(1)));
}
