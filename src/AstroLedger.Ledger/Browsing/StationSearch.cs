using System.Data.Common;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A part of the Earth between two parallels and two meridians, in degrees. It may lie across the 180th.</summary>
public sealed record Area(double South, double West, double Height, double Width);

/// <summary>A station in a list.</summary>
/// <param name="Site">As the header of its latest book has it.</param>
/// <param name="Current">Null until a closed session determines something.</param>
public sealed record FoundStation(Guid Id, string Name, int Sessions, Site? Site, OccupationResult? Current, bool Behind);

/// <summary>The stations in one cell of a map.</summary>
/// <param name="Extent">Of the stations themselves.</param>
/// <param name="First">One of them, by which a lone one is named.</param>
public sealed record Cluster(int Count, double Latitude, double Longitude, Area Extent, Guid First, string Name);

/// <summary>Finds stations by any name that they have had, and by where they are.</summary>
/// <param name="Text">Part of a name.</param>
public sealed record StationSearch(string? Text = null, Area? Within = null)
{
    /// <remarks><c>east</c> is counted from the area's western edge.</remarks>
    private const string Found = """
        with found as not materialized (
            select * from ledger.station_index, lateral (select longitude - @west - 360 * floor((longitude - @west) / 360)) placed (east)
            where (@key = '' or exists (select from jsonb_array_elements_text(keys) key where strpos(key, @key) > 0))
                and (@anywhere or (latitude between @south and @south + @height and east <= @width)))
        """;

    private static readonly Area World = new(-90, -180, 180, 360);

    private Area Searched => Within ?? World;

    private (string, object?)[] Parameters =>
    [
        ("key", Given.Key(Text ?? "")), ("anywhere", Within is null),
        ("south", Searched.South), ("west", Searched.West), ("height", Searched.Height), ("width", Searched.Width),
    ];

    /// <summary>In order of name.</summary>
    public async Task<Paged<FoundStation>> PageAsync(IQuerySession db, int page = 1)
    {
        var found = await db.PageAsync(
            $"{Found} select id, name, latitude, east, (select count(*) from found) from found order by stem, number, name, id",
            page,
            row => new FoundStation(row.GetGuid(0), row.GetString(1), 0, SiteAt(row.Get<double?>(2), row.Get<double?>(3)), null, false),
            Parameters);
        var details = (await db.RowsAsync(
            """
            select station,
                (select count(*)::int from ledger.session_index session where session.station = page.station and state <> 'withdrawn'),
                (select (data #> '{result,occupations}')::text from ledger.mt_doc_reduction
                    where subject = page.station order by number desc limit 1),
                exists (select from ledger.backlog where subject = page.station)
            from unnest(@ids) page (station)
            """,
            row => (Id: row.GetGuid(0), Sessions: row.GetInt32(1), Current: CurrentOf(row.Get<string>(2)), Behind: row.GetBoolean(3)),
            ("ids", found.Items.Select(station => station.Id).ToArray()))).ToDictionary(row => row.Id);
        FoundStation Filled(FoundStation station)
        {
            var (_, sessions, current, behind) = details[station.Id];
            return station with { Sessions = sessions, Current = current, Behind = behind };
        }

        return found with { Items = [.. found.Items.Select(Filled)] };
    }

    /// <summary>The least area that holds all that are found; null where none has a position.</summary>
    public async Task<Area?> ExtentAsync(IQuerySession db)
    {
        // A network that lies across the 180th meridian is narrower when it is measured from the meridian opposite.
        const string Across = "case when east < 180 then east + 180 else east - 180 end";
        var extents = await db.RowsAsync(
            $"""
            {Found} select min(latitude), max(latitude), min(east), max(east), min({Across}), max({Across})
            from found having count(latitude) > 0
            """,
            row => new[] { Spanning(row, Searched.West, column: 2), Spanning(row, Searched.West + 180, column: 4) },
            Parameters);
        return extents is [var both] ? both.Take(Within is null ? 2 : 1).MinBy(extent => Math.Round(extent.Width, 6)) : null;
    }

    /// <summary>Those that are found, gathered into the cells of a grid over the area.</summary>
    public async Task<IReadOnlyList<Cluster>> ClustersAsync(IQuerySession db, int columns, int rows) => await db.RowsAsync(
        $"""
        {Found}
        select min(latitude), max(latitude), min(east), max(east), count(*)::int, avg(latitude), avg(east), (array_agg(id))[1], min(name)
        from found where latitude is not null
        group by least(floor(east / @width * {columns}), {columns - 1}), least(floor((latitude - @south) / @height * {rows}), {rows - 1})
        order by min(name)
        """,
        row => new Cluster(
            row.GetInt32(4),
            row.GetDouble(5),
            Searched.West + row.GetDouble(6),
            Spanning(row, Searched.West, column: 2),
            row.GetGuid(7),
            row.GetString(8)),
        Parameters);

    /// <summary>The station with this id, or the one that has taken it over.</summary>
    public static async Task<Station> ByIdAsync(IQuerySession db, string id) =>
        (Guid.TryParse(id, out var known) ? await db.LoadAsync<Station>(known) : null) switch
        {
            null => throw new NotFoundException($"There is no station {Spelling.Quotable(id)}."),
            { MergedInto: { } other } => await ByIdAsync(db, $"{other}"),
            var station => station,
        };

    /// <summary>Null where there is no such station yet.</summary>
    public static async Task<Guid?> IdOfAsync(IQuerySession db, string? name) =>
        name is null ? null : (await Register.FindAsync(db, name))?.Id;

    /// <param name="row">It begins with the least and the greatest latitude.</param>
    /// <param name="column">That of the least distance east; the greatest follows.</param>
    private static Area Spanning(DbDataReader row, double west, int column)
    {
        var (south, north, least, greatest) = (row.GetDouble(0), row.GetDouble(1), row.GetDouble(column), row.GetDouble(column + 1));
        return new(south, west + least, north - south, greatest - least);
    }

    private static OccupationResult? CurrentOf(string? occupations) =>
        new StationResult(JsonSerializer.Deserialize<List<OccupationResult>>(occupations ?? "[]", LedgerStore.Json)!, []).Current();

    private Site? SiteAt(double? latitude, double? east) =>
        latitude is null ? null : new(Angle.FromDegrees(latitude.Value), Angle.FromDegrees(Searched.West + east!.Value));
}
