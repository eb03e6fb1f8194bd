using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks that a book's grid can be meant only one way, and that the station lies on it.</summary>
internal static class GridChecks
{
    private const string Code = "grid-zone";

    /// <summary>A 3° zone is used this far from its central meridian, since neighbouring zones overlap.</summary>
    private const double NarrowZoneReachDegrees = 2.25;

    /// <param name="astronomicLongitude">It stands in where the book has no geodetic longitude.</param>
    public static IEnumerable<Finding> Run(Observations observations, Angle astronomicLongitude)
    {
        var book = observations.Book;
        if (book.Text(Fields.Grid) is not { } name)
        {
            return [];
        }

        var grid = MapGrid.Parse(name);
        var longitude = book.GreenwichLongitude(Fields.GeodeticLongitude) ?? astronomicLongitude;
        return [.. CheckZone(grid, longitude, observations.LineOf(Fields.Grid)), .. CheckEllipsoid(grid, book)];
    }

    private static IEnumerable<Finding> CheckZone(MapGrid grid, Angle longitude, int line)
    {
        double DegreesFrom(MapGrid zone) => (longitude - zone.CentralMeridian).Signed().Abs().Degrees;

        var narrow = grid with { NamedWidthDegrees = MapGrid.NarrowWidthDegrees };
        var mayBeNarrow = grid is { IsUtm: false, NamedWidthDegrees: null }
            && narrow.CentralMeridian != grid.CentralMeridian
            && DegreesFrom(narrow) < NarrowZoneReachDegrees;
        if (mayBeNarrow)
        {
            var wide = grid with { NamedWidthDegrees = MapGrid.ZoneWidthDegrees };
            yield return Finding.Warning(
                Code,
                [line],
                $"{grid} is taken as a 6° zone, but the station lies in the 3° zone of that number, where bearings "
                + $"differ by degrees. Write '{narrow}' or '{wide}'.");
        }
        else if (DegreesFrom(grid) > grid.WidthDegrees)
        {
            // A zone is used up to the middle of the next one.
            yield return Finding.Warning(
                Code,
                [line],
                $"The station is {DegreesFrom(grid):0}° from the central meridian of {grid}. Check the zone's number.");
        }
    }

    private static IEnumerable<Finding> CheckEllipsoid(MapGrid grid, FieldBook book)
    {
        if (grid.NamedEllipsoid is { } ofGrid
            && book.Find(Fields.Ellipsoid) is { } line
            && line.Value.Term != ofGrid.Name)
        {
            yield return Finding.Warning(
                "two-ellipsoids",
                [line.Line],
                $"The grid names {ofGrid.Name}, and this line {line.Value.Term}, which is used. Keep one.");
        }
    }
}
