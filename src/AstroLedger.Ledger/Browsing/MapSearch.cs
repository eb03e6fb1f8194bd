using System.Data.Common;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Browsing;

/// <summary>The stations in one cell of a map.</summary>
/// <param name="Longitude">It runs on past 180° in an area that does.</param>
/// <param name="Extent">Of the stations themselves.</param>
/// <param name="Only">The station, where there is but one.</param>
public sealed record Cluster(int Count, double Latitude, double Longitude, Area Extent, Guid? Only);

/// <summary>Sums up where the stations are, so that a map's answer does not grow with their number.</summary>
/// <param name="Text">Part of a name or of an identifier.</param>
public sealed record MapSearch(string? Text = null)
{
    private const string Matches = """
        (@key = '' or exists (select from jsonb_array_elements_text(keys) key where strpos(key, @key) > 0))
        """;

    /// <summary>Mercator's projection, as web maps have it, ends here. What lies beyond is drawn at the edge.</summary>
    private const string LastLatitude = "85.05";

    /// <summary>Widths that agree to this many decimals of a degree differ only by rounding.</summary>
    private const int WidthDecimals = 6;

    private (string, object?) Key => ("key", UserInput.Key(Text ?? ""));

    /// <summary>The least area that holds all that are found; null where none has a position.</summary>
    public async Task<Area?> ExtentAsync(IQuerySession db)
    {
        const string Query = $"""
            select min(latitude), max(latitude), min(longitude), max(longitude), min(eastward), max(eastward)
            from ledger.station_index,
                lateral (select case when longitude < 0 then longitude + 360 else longitude end) placed (eastward)
            where {Matches} having count(latitude) > 0
            """;
        return (await db.RowsAsync(Query, ReadNarrowest, Key)).SingleOrDefault();

        // A network that lies across the 180th meridian is narrower when longitudes run from 0° to 360°.
        static Area ReadNarrowest(DbDataReader row)
        {
            var direct = ReadArea(row, westColumn: 2);
            var across = ReadArea(row, westColumn: 4);
            return Math.Round(across.Width, WidthDecimals) < Math.Round(direct.Width, WidthDecimals) ? across : direct;
        }
    }

    /// <summary>
    /// Those that are found in an area, gathered into cells that are square on Mercator's projection. The cells are
    /// counted from Greenwich and the equator, so that they stay put while a map is dragged.
    /// </summary>
    /// <param name="cellDegrees">A cell's width in longitude.</param>
    public async Task<IReadOnlyList<Cluster>> ClustersAsync(IQuerySession db, Area area, double cellDegrees)
    {
        const string Query = $"""
            with cells as (
                select min(latitude) south, max(latitude) north, min(unwrapped) west, max(unwrapped) east,
                    count(*)::int stations, avg(latitude), avg(unwrapped), min(longitude) least_longitude
                from ledger.station_index,
                    lateral (select longitude - 360 * floor((longitude - @west) / 360)) placed (unwrapped),
                    lateral (select greatest(-{LastLatitude}, least({LastLatitude}, latitude))) held (drawn)
                where latitude between @south and @north and unwrapped <= @east and {Matches}
                group by floor(unwrapped / @cell), floor(degrees(asinh(tan(radians(drawn)))) / @cell))
            select cells.*, case when stations = 1 then (
                select id from ledger.station_index
                where latitude = south and longitude = least_longitude and {Matches} limit 1) end
            from cells order by north desc, west
            """;
        return await db.RowsAsync(
            Query,
            row => new Cluster(
                Count: row.GetInt32(4),
                Latitude: row.GetDouble(5),
                Longitude: row.GetDouble(6),
                Extent: ReadArea(row, westColumn: 2),
                Only: row.Get<Guid?>(8)),
            Key,
            ("south", area.South),
            ("north", area.South + area.Height),
            ("west", area.West),
            ("east", area.West + area.Width),
            ("cell", cellDegrees));
    }

    /// <param name="row">It begins with the least and the greatest latitude.</param>
    /// <param name="westColumn">That of the least longitude. The greatest follows it.</param>
    private static Area ReadArea(DbDataReader row, int westColumn)
    {
        var south = row.GetDouble(0);
        var west = row.GetDouble(westColumn);
        return new Area(south, west, Height: row.GetDouble(1) - south, Width: row.GetDouble(westColumn + 1) - west);
    }
}
