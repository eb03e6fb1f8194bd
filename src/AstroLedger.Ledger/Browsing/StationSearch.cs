using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Ledger.Browsing;

/// <summary>A part of the Earth between two parallels and two meridians, in degrees. It may cross the 180th.</summary>
public sealed record Area(double South, double West, double Height, double Width);

/// <summary>A station in a list.</summary>
/// <param name="Site">Its geodetic position, or else as the header of its latest book has it.</param>
/// <param name="Current">Null until a closed session determines something.</param>
public sealed record FoundStation(
    Guid Id, string Name, int Sessions, Site? Site, OccupationResult? Current, bool Behind, string? Identifier);

/// <summary>Finds stations by any name or identifier that they have had, and by where they are.</summary>
/// <param name="Text">Part of a name or of an identifier.</param>
public sealed record StationSearch(string? Text = null, Area? Within = null)
{
    /// <summary>Begins every query. Its column <c>east</c> is in degrees from the area's western edge.</summary>
    private const string WithFound = """
        with found as not materialized (
            select * from ledger.station_index,
                lateral (select longitude - @west - 360 * floor((longitude - @west) / 360)) placed (east)
            where (@key = '' or (keys::text like @pattern
                    and exists (select from jsonb_array_elements_text(keys) key where strpos(key, @key) > 0)))
                and (@anywhere or (latitude between @south and @south + @height and east <= @width)))
        """;

    private static readonly Area World = new(South: -90, West: -180, Height: 180, Width: 360);

    private Area Searched => Within ?? World;

    private (string, object?)[] Parameters =>
    [
        ("key", UserInput.Key(Text ?? "")),
        ("pattern", SearchIndexes.PatternFor(UserInput.Key(Text ?? ""))),
        ("anywhere", Within is null),
        ("south", Searched.South),
        ("west", Searched.West),
        ("height", Searched.Height),
        ("width", Searched.Width),
    ];

    /// <summary>The station with this id, or the one that has taken it over.</summary>
    public static async Task<Station> ByIdAsync(IQuerySession db, string id)
    {
        if (!Guid.TryParse(id, out var guid) || await db.LoadAsync<Station>(guid) is not { } station)
        {
            throw new NotFoundException($"There is no station {Spelling.Quotable(id)}.");
        }

        return station.MergedInto is { } successor ? await ByIdAsync(db, $"{successor}") : station;
    }

    /// <summary>Null where there is no such station yet.</summary>
    public static async Task<Guid?> IdOfAsync(IQuerySession db, string? name) =>
        name is null ? null : (await StationDirectory.FindAsync(db, name))?.Id;

    /// <summary>In order of name.</summary>
    public async Task<Paged<FoundStation>> PageAsync(IQuerySession db, int page = 1)
    {
        const string Query = $"""
            {WithFound}
            select id, name, latitude, east, (select count(*) from found) from found order by stem, number, name, id
            """;
        var found = await db.PageAsync(
            Query, page, row => (Id: row.GetGuid(0), Name: row.GetString(1), Site: ReadSite(row)), Parameters);
        var details = await DetailsAsync(db, [.. found.Items.Select(station => station.Id)]);
        var stations = found.Items.Select(station =>
        {
            var (sessions, current, isBehind, identifier) = details[station.Id];
            return new FoundStation(station.Id, station.Name, sessions, station.Site, current, isBehind, identifier);
        });
        return new Paged<FoundStation>([.. stations], found.Total);
    }

    private static async Task<Dictionary<Guid, Details>> DetailsAsync(IQuerySession db, Guid[] stations)
    {
        var query = $$"""
            select station,
                (select count(*)::int from ledger.session_index session
                    where session.station = page.station and state <> 'withdrawn'),
                (select (data #> '{result,occupations}')::text from ledger.mt_doc_reduction
                    where subject = page.station order by number desc limit 1),
                {{DueReductions.IsBehindSql("page.station")}},
                (select data ->> 'identifier' from ledger.mt_doc_station where id = page.station)
            from unnest(@ids) page (station)
            """;
        var rows = await db.RowsAsync(query, row => (row.GetGuid(0), ReadDetails(row)), ("ids", stations));
        return rows.ToDictionary();
    }

    private static Details ReadDetails(DbDataReader row)
    {
        var json = row.Get<string>(2) ?? "[]";
        var occupations = JsonSerializer.Deserialize<List<OccupationResult>>(json, StoredJson.Options)!;
        var current = new StationResult(occupations, []).Current();
        return new Details(row.GetInt32(1), current, IsBehind: row.GetBoolean(3), Identifier: row.Get<string>(4));
    }

    private Site? ReadSite(DbDataReader row)
    {
        if (row.Get<double?>(2) is not { } latitudeDegrees)
        {
            return null;
        }

        return new Site(Angle.FromDegrees(latitudeDegrees), Angle.FromDegrees(Searched.West + row.GetDouble(3)));
    }

    /// <summary>What is looked up only for the stations on the page.</summary>
    private sealed record Details(int Sessions, OccupationResult? Current, bool IsBehind, string? Identifier);
}
