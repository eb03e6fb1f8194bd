using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>A station, with what its books say of where it is and which marks it has.</summary>
/// <param name="Booked">Where its books and its fixed position put it.</param>
/// <param name="Marks">As the books write them.</param>
public sealed record StationSite(Station Station, IReadOnlyList<PartialPosition> Booked, IReadOnlyList<string> Marks)
{
    /// <summary>The longest line that a book's <c>mark distance</c> may be, 500 km.</summary>
    private static readonly Angle LongestLine = Angle.FromDegrees(4.5);

    /// <summary>Its books are read a few hundred stations at a time, since a table may name a whole archive.</summary>
    private const int StationsAtOnce = 500;

    internal static async Task<Dictionary<Guid, StationSite>> LoadAsync(IQuerySession db, IEnumerable<Station> stations)
    {
        var sites = new Dictionary<Guid, StationSite>();
        foreach (var chunk in stations.DistinctBy(station => station.Id).Chunk(StationsAtOnce))
        {
            var ids = Array.ConvertAll(chunk, station => station.Id);
            var found = await db.Query<Session>().Where(session => session.Station!.Value.IsOneOf(ids)).ToListAsync();
            var sessions = found.ToLookup(session => session.Station);
            foreach (var station in chunk)
            {
                sites[station.Id] = Describe(station, [.. sessions[station.Id]]);
            }
        }

        return sites;
    }

    /// <summary>Refuses coordinates that cannot be the station's, and names the slip that would explain them.</summary>
    internal void RequireNear(GeodeticPosition position)
    {
        var (known, what) = Whereabouts();
        if (DistanceGuard.Excess([new(position.Site)], known) is { } distance)
        {
            var slip = FindSlip(position, known, PartialPosition.SamePlace);
            throw DistanceGuard.Refusal($"{position} lies {distance} from {what}{slip}");
        }
    }

    /// <summary>Refuses a place for a mark that no station could sight.</summary>
    internal void RequireInSight(string mark, GeodeticPosition position)
    {
        var (known, what) = Whereabouts();
        var separation = PartialPosition.Separation([new(position.Site)], known);
        if (separation > LongestLine)
        {
            var slip = FindSlip(position, known, LongestLine);
            var message = $"{mark} would lie {AngleFormat.Size(separation)} from {what}{slip}, too far to be sighted. "
                + "If that is meant, allow the distance.";
            throw new ConflictException(message) { Field = OverrideFields.Distance };
        }
    }

    /// <summary>A mark's name as a book writes it, given the name that it has now.</summary>
    /// <remarks>Until a book names a mark, any will do: the first book may need its coordinates for centring.</remarks>
    internal string RequireMark(string name)
    {
        if (Marks.Count == 0)
        {
            return name;
        }

        var present = RenameMarkHandler.RequireMark(Station, name, [.. Marks.Select(Station.PresentNameOf)]);
        return Marks.Where(mark => Names.Same(Station.PresentNameOf(mark), present))
            .OrderByDescending(mark => Names.Same(mark, present))
            .First();
    }

    private static StationSite Describe(Station station, List<Session> sessions)
    {
        var booked = DistanceGuard.PositionsOf(station with { Geodetic = null }, sessions);
        var marks = DistanceGuard.BooksOf(sessions).SelectMany(book => book.MarkNames());
        return new StationSite(station, booked, [.. marks.Order(StringComparer.Ordinal).DistinctBy(Names.Key)]);
    }

    private static string FindSlip(GeodeticPosition position, IReadOnlyList<PartialPosition> known, Angle within)
    {
        var (latitude, longitude) = (position.Site.Latitude, position.Site.Longitude);
        (PartialPosition Mended, string Slip)[] slips =
        [
            (new(latitude, -longitude), "its longitude may have the wrong sign: east is positive"),
            (new(-latitude, longitude), "its latitude may have the wrong sign: north is positive"),
            (new(-latitude, -longitude), "both may have the wrong sign: north and east are positive"),
            (new(longitude, latitude), "latitude and longitude may be swapped"),
        ];
        var fitting = slips.Where(slip => PartialPosition.Separation([slip.Mended], known) < within);
        return fitting.Select(slip => $" ({slip.Slip})").FirstOrDefault("");
    }

    /// <summary>Earlier coordinates tell where a station is only if no book does, as they may be the mistake.</summary>
    private (IReadOnlyList<PartialPosition> Known, string What) Whereabouts() =>
        Booked.All(position => position.IsUnknown) && Station.Geodetic is { } earlier
            ? ([new(earlier.Site)], $"the present coordinates of {Station.Name}")
            : (Booked, $"the books of {Station.Name}");
}
