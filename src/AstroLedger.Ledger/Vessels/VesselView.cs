namespace AstroLedger.Ledger;

/// <summary>A vessel's track, from the current results of the sessions that name her.</summary>
public sealed record VesselView(string Name, IReadOnlyList<TrackPoint> Track)
{
    public static Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) => EquipmentListing.ListAsync(db, Fields.Vessel, []);

    public static async Task<VesselView> LoadAsync(IQuerySession db, string name)
    {
        var naming = await db.AdvancedSql.QueryAsync<Guid, string>(
            """
            select row(id), row(line -> 'value' ->> 'written')
            from ledger.mt_doc_session, jsonb_array_elements(data -> 'book' -> 'header') line
            where line ->> 'key' = ? and state <> 'Withdrawn' order by line -> 'value' ->> 'written'
            """,
            default,
            Fields.Vessel.Name);
        var hers = naming.Where(session => Names.Same(session.Item2, name)).ToList();
        if (hers.Count == 0)
        {
            throw new NotFoundException(
                $"There is no vessel '{Spelling.Quotable(name)}'.{Spelling.Suggest(name, naming.Select(other => other.Item2).Distinct())}");
        }

        Guid[] ids = [.. hers.Select(session => session.Item1)];
        var cards = await SessionCard.WhereAsync(db, session => session.Id.IsOneOf(ids));
        var kept = await StationReduction.LatestAsync(db, [.. cards.Select(card => card.Subject).Distinct()]);
        return new(hers[0].Item2, TrackPoint.Join(kept.Values.SelectMany(one => one.Result.Sessions).IntersectBy(ids, one => one.Id)));
    }
}
