using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks that a book's built-in zone can be meant only one way, and that the station lies on it.</summary>
internal static class GridChecks
{
    private const string Code = "grid-zone";

    /// <summary>A 3° zone is used this far from its central meridian, since neighbouring zones overlap.</summary>
    private const double NarrowZoneReachDegrees = 2.25;

    /// <param name="astronomic">Its longitude stands in where the book has no geodetic one.</param>
    public static IEnumerable<Finding> Run(Observations observations, Site astronomic)
    {
        var book = observations.Book;
        if (book.Text(Fields.Grid) is not { } name || !GridNames.IsZone(name))
        {
            return [];
        }

        var grid = MapGrid.Parse(name);
        var longitude = book.GreenwichLongitude(Fields.GeodeticLongitude) ?? astronomic.Longitude;
        var line = observations.LineOf(Fields.Grid);
        return
        [
            .. CheckZone(grid, longitude, line),
            .. CheckHemisphere(grid, astronomic.Latitude, line),
            .. CheckEllipsoid(grid, book),
        ];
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
        else if (grid.DescribeIfOutside(new Site(Zero, longitude)) is { } outside)
        {
            yield return Finding.Warning(Code, [line], outside);
        }
    }

    private static IEnumerable<Finding> CheckHemisphere(MapGrid grid, Angle latitude, int line)
    {
        var isInBandS = latitude.Degrees is >= 32 and <= 40;
        if (grid.Hemisphere == (latitude < Zero ? "N" : "S") && !isInBandS)
        {
            yield return Finding.Note(
                "grid-hemisphere",
                [line],
                "The grid's letter is of the other hemisphere. That changes no bearing, but check the latitude.");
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
