using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Ledger.Stations;

/// <summary>Follows the marks that are stations to those stations, and through any merger to where they went.</summary>
internal static class SightedStations
{
    /// <summary>The other stations that a station's marks lead to or through, in order of id.</summary>
    /// <param name="find">Gives a station by its id; null for one that is not at hand.</param>
    public static List<Station> Reached(Station? station, Func<Guid, Station?> find) =>
    [
        .. (station?.MarkStations ?? [])
            .SelectMany(id => Follow(id, find))
            .Where(other => other.Id != station!.Id)
            .DistinctBy(other => other.Id)
            .OrderBy(other => other.Id),
    ];

    /// <summary>All the stations that the marks of some stations lead to or through, with those themselves.</summary>
    public static async Task<Dictionary<Guid, Station>> LoadAsync(IQuerySession db, IEnumerable<Station> stations)
    {
        var loaded = stations.ToDictionary(station => station.Id);
        var wanted = loaded.Values.SelectMany(station => station.MarkStations ?? []).Except(loaded.Keys).ToList();
        wanted.AddRange(MissingHolders(loaded.Values, loaded).Except(wanted));
        while (wanted.Count > 0)
        {
            var found = await db.LoadManyAsync<Station>(wanted);
            foreach (var station in found)
            {
                loaded[station.Id] = station;
            }

            wanted = MissingHolders(found, loaded);
        }

        return loaded;
    }

    /// <summary>The converse of <see cref="Reached"/>: the stations with a mark that leads to any of these.</summary>
    public static async Task<IReadOnlyList<Guid>> SightingAsync(IQuerySession db, IReadOnlyCollection<Guid> stations)
    {
        if (stations.Count == 0)
        {
            return [];
        }

        // A station that was merged is found by its names, which the one that took it over has too.
        const string Query = """
            select distinct sighting.id
            from ledger.mt_doc_station changed
            join ledger.mt_doc_station sighted
                on sighted.data -> 'keys' @> any(array(select jsonb_array_elements(changed.data -> 'keys')))
                and (sighted.id = changed.id or sighted.data -> 'mergedInto' is not null)
            join ledger.mt_doc_station sighting on sighting.data -> 'markStations' @> to_jsonb(sighted.id)
            where changed.id = any(?)
            """;
        return await db.QueryAsync<Guid>(Query, [stations.ToArray()]);
    }

    /// <summary>Whether an event of a station can move the marks that are that station.</summary>
    public static bool CanMove(object recorded) => recorded is CoordinatesSet or CoordinatesRemoved
        or StationMerged or StationSeparated or StationAbsorbed or StationGivenBack;

    /// <summary>The station that a mark's station is now; null if that is not at hand.</summary>
    public static Station? Holder(Guid id, Func<Guid, Station?> find) =>
        Follow(id, find).LastOrDefault() is { MergedInto: null } holder ? holder : null;

    /// <summary>The coordinates of a station and of its marks, with the marks under their present names.</summary>
    /// <param name="reached">What <see cref="Reached"/> gives for it.</param>
    public static StationGeodesy Geodesy(Station station, IReadOnlyList<Station> reached)
    {
        Station? Find(Guid id) => id == station.Id ? station : reached.FirstOrDefault(other => other.Id == id);

        MarkPosition Place(MarkLocation location)
        {
            var other = location.Station is { } id ? Holder(id, Find) : null;
            return new(station.PresentNameOf(location.Mark), location.Position ?? other?.Geodetic, other?.Name);
        }

        var marks = (station.MarkLocations ?? []).Select(Place).DistinctBy(mark => Names.Key(mark.Mark));
        return new StationGeodesy(station.Geodetic, [.. marks]);
    }

    private static List<Guid> MissingHolders(IEnumerable<Station> stations, Dictionary<Guid, Station> loaded) =>
        [.. stations.Select(station => station.MergedInto).OfType<Guid>().Except(loaded.Keys)];

    /// <remarks>Stations that are read at different moments of a merger and its undoing can lead in a circle.</remarks>
    private static IEnumerable<Station> Follow(Guid id, Func<Guid, Station?> find)
    {
        var seen = new HashSet<Guid>();
        Guid? next = id;
        while (next is { } step && seen.Add(step) && find(step) is { } station)
        {
            yield return station;
            next = station.MergedInto;
        }
    }
}
