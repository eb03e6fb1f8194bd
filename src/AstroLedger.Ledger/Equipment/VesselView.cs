using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Equipment;

/// <summary>A vessel's track, from the current results of the sessions that name it.</summary>
public sealed record VesselView(string Name, IReadOnlyList<TrackPoint> Track)
{
    private const string InForce = "from ledger.session_index where state <> 'withdrawn'";

    /// <summary>So many sessions on each side of a part of the track are read too, as times may overlap.</summary>
    private const int Margin = 5;

    public static Task<IReadOnlyList<EquipmentListing>> ListAsync(IQuerySession db) => SearchAsync(db, part: "");

    public static async Task<VesselView> LoadAsync(IQuerySession db, string name)
    {
        var spellings = await RequireSpellingsAsync(db, name);
        var sessions = await FindLatestAsync(db, spellings, skip: 0, take: int.MaxValue);
        return new VesselView(spellings[0], TrackPoint.Join(await LoadOutcomesAsync(db, sessions)));
    }

    /// <summary>The part of the track that some of her sessions give, which are counted back from the latest.</summary>
    /// <returns>Also the number of all her sessions.</returns>
    public static async Task<(VesselView View, int Total)> LoadLatestAsync(
        IQuerySession db, string name, long skip, int take)
    {
        var spellings = await RequireSpellingsAsync(db, name);
        var later = (int)Math.Min(skip, Margin);
        var sessions = await FindLatestAsync(db, spellings, skip - later, later + take);
        var outcomes = await LoadOutcomesAsync(db, sessions);

        // The first run that is shown begins at the last fix before it, however long ago that was.
        var passed = skip + take;
        var lacksEarlierFix = TrackPoint.Join(outcomes).Any(IsFix);
        for (var count = Margin; lacksEarlierFix; count *= 2)
        {
            var earlier = await FindLatestAsync(db, spellings, passed, count);
            var earlierOutcomes = await LoadOutcomesAsync(db, earlier);
            outcomes.AddRange(earlierOutcomes);
            passed += count;
            lacksEarlierFix = earlier.Count == count && !TrackPoint.Join(earlierOutcomes).Any(IsFix);
        }

        var shown = sessions.Skip(later).Select(session => session.Id);
        var track = TrackPoint.Join(outcomes).IntersectBy(shown, point => point.Session);
        var total = (await CountSessionsAsync(db, spellings)).Sum(spelling => spelling.SessionCount);
        return (new VesselView(spellings[0], [.. track]), total);
    }

    /// <param name="part">What their names must hold, as <see cref="Names.Key"/> writes it.</param>
    internal static async Task<IReadOnlyList<EquipmentListing>> SearchAsync(IQuerySession db, string part)
    {
        var spellings = (await ListSpellingsAsync(db))
            .Where(spelling => Names.Key(spelling).Contains(part, StringComparison.Ordinal));
        return EquipmentListing.Merge(await CountSessionsAsync(db, [.. spellings]));
    }

    private static bool IsFix(TrackPoint point) => point is { LatitudeDegrees: not null, LongitudeDegrees: not null };

    /// <summary>Every vessel's name in each way that a book spells it. It steps through the index by name.</summary>
    private static Task<IReadOnlyList<string>> ListSpellingsAsync(IQuerySession db) => db.QueryAsync<string>($"""
        with recursive named (name) as (
            select min(vessel) {InForce} and vessel is not null
            union all
            select (select min(vessel) {InForce} and vessel > named.name) from named where name is not null)
        select name from named where name is not null
        """);

    private static async Task<string[]> RequireSpellingsAsync(IQuerySession db, string name)
    {
        string[] spellings = [.. (await ListSpellingsAsync(db)).Where(spelling => Names.Same(spelling, name))];
        return spellings.Length > 0 ? spellings : throw EquipmentListing.NotFound("vessel", name, await ListAsync(db));
    }

    private static Task<List<EquipmentListing>> CountSessionsAsync(IQuerySession db, string[] spellings) =>
        db.RowsAsync(
            $"select vessel, count(*)::int {InForce} and vessel = any(@names) group by vessel order by vessel",
            row => new EquipmentListing(row.GetString(0), row.GetInt32(1)),
            ("names", spellings));

    private static Task<List<(Guid Id, Guid Subject)>> FindLatestAsync(
        IQuerySession db, string[] spellings, long skip, int take)
    {
        const string Latest = "order by last_day desc nulls last, id desc";
        const string Query = $"""
            select id, coalesce(station, id) from unnest(@names) spelling, lateral (
                select id, station, last_day {InForce} and vessel = spelling {Latest} limit @skip + @take) aboard
            {Latest} limit @take offset @skip
            """;
        return db.RowsAsync(
            Query, row => (row.GetGuid(0), row.GetGuid(1)), ("names", spellings), ("skip", skip), ("take", take));
    }

    private static async Task<List<SessionOutcome>> LoadOutcomesAsync(
        IQuerySession db, List<(Guid Id, Guid Subject)> sessions)
    {
        Guid[] subjects = [.. sessions.Select(session => session.Subject).Distinct()];
        var results = await KeptResult.LatestAsync(db, subjects);
        var outcomes = results.Values.SelectMany(kept => kept.Result.Sessions);
        return [.. outcomes.IntersectBy(sessions.Select(session => session.Id), outcome => outcome.Id)];
    }
}
