using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>The stations' current values, ready to be written out for another program.</summary>
public static class CurrentResults
{
    /// <param name="names">The stations that are wanted; all of them if it is empty.</param>
    public static async Task<IReadOnlyList<StationResults>> LoadAsync(IQuerySession db, IReadOnlyList<string> names) =>
        await OfAsync(db, names) is [_, ..] results ? results : throw new NotFoundException("There are no values to write yet.");

    internal static async Task<List<StationResults>> OfAsync(IQuerySession db, IReadOnlyList<string> names)
    {
        var stations = (await StationsAsync(db, names)).ToList();
        Guid[] ids = [.. stations.Select(station => station.Id)];
        var behind = (await Backlog.SubjectsAsync(db)).ToHashSet();
        var latest = await StationReduction.OutlinesOfLatestAsync(db, ids);
        var assumed = await AssumedPositionsAsync(db, ids);
        return
        [
            .. from station in stations
               let kept = latest.GetValueOrDefault(station.Id)
               let current = kept?.Result.Current()
               where current is not null
               let otherwise = station.Fixed?.ToSite() ?? assumed.GetValueOrDefault(station.Id)
               select new StationResults(
                   station.Name,
                   Position(current.Latitude?.Angle, current.Longitude?.Angle, otherwise),
                   Values(current, kept!.Inputs.Constants, behind.Contains(station.Id))),
        ];
    }

    /// <param name="otherwise">Gives a coordinate that was not determined.</param>
    internal static Site? Position(Angle? latitude, Angle? longitude, Site? otherwise) =>
        (latitude ?? otherwise?.Latitude, longitude ?? otherwise?.Longitude) is ({ } north, { } east) ? new Site(north, east) : null;

    private static async Task<IEnumerable<Station>> StationsAsync(IQuerySession db, IReadOnlyList<string> names)
    {
        List<Station> stations = names.Count > 0 ? [] : [.. await db.Query<Station>().Where(one => one.MergedInto == null).ToListAsync()];
        foreach (var name in names)
        {
            stations.Add(await Register.RequireAsync(db, name));
        }

        return stations.DistinctBy(station => station.Id).OrderBy(station => station.Name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The position in the header of each station's latest book.</summary>
    private static async Task<Dictionary<Guid, Site?>> AssumedPositionsAsync(IQuerySession db, Guid[] stations) =>
        (await SessionCard.WhereAsync(db, session => session.Station!.Value.IsOneOf(stations)))
            .Where(card => card is { State: SessionState.Closed, Position: not null })
            .GroupBy(card => card.Subject)
            .ToDictionary(cards => cards.Key, cards => cards.Last().Position);

    private static List<HandedValue> Values(OccupationResult current, ConstantsName constants, bool isBehind)
    {
        var remark = isBehind ? "behind its readings" : current.Provisional == true ? "provisional" : null;
        return
        [
            .. current.Values()
                .Select(one => HandedValue.Of(one.Quantity, one.Value, constants) with { Observed = current.Observed, Remark = remark }),
        ];
    }
}
