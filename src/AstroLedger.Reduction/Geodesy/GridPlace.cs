using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The place that a pair of grid coordinates stands for.</summary>
/// <param name="Grid">The grid's full name.</param>
/// <param name="Datum">Null for a built-in zone, which names an ellipsoid but no datum.</param>
/// <param name="Warning">A whole sentence, if the place lies outside the grid's area.</param>
public sealed record GridPlace(Site Site, string Grid, Datum? Datum, string? Warning)
{
    /// <summary>Coordinates are in the grid's own unit, and are westings or southings where it counts so.</summary>
    /// <param name="grid">As a field book names it. UTM and Gauss-Krüger need no PROJ.</param>
    /// <param name="ellipsoid">That of the coordinates' datum, for a built-in zone that names none itself.</param>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the grid.</exception>
    public static GridPlace Locate(
        string grid, double easting, double northing, IProjLibrary proj, Ellipsoid? ellipsoid = null)
    {
        if (GridNames.IsZone(grid))
        {
            var zone = MapGrid.Parse(grid);
            zone = zone with { NamedEllipsoid = zone.NamedEllipsoid ?? ellipsoid ?? zone.Ellipsoid };
            var place = zone.ToSite(easting, northing) ?? throw OffTheMap(easting, northing);
            return new GridPlace(place, $"{zone}", Datum: null, zone.DescribeIfOutside(place));
        }

        var found = proj.FindGrid(grid);
        var site = found.ToSite(easting, northing, proj) ?? throw OffTheMap(easting, northing);
        return new GridPlace(site, $"{found}", found.Datum, found.DescribeIfOutside(site));
    }

    private static RefusalException OffTheMap(double easting, double northing) =>
        new($"has no place at easting {easting:0.###} and northing {northing:0.###}");
}
