using System.Text.Json;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Pages.Frame;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Pages.Stations;

/// <summary>Answers the map's script with what to draw in a view.</summary>
internal static class MapMarkers
{
    /// <summary>The stations within a square of this many pixels are drawn as one disc.</summary>
    private const double CellPixels = 48;

    /// <summary>The Earth's width at Leaflet's zoom 0. Each further step doubles it.</summary>
    private const double WorldPixels = 256;

    /// <summary>A view that is wider or higher than this many cells gets larger ones.</summary>
    private const double MostCellsAcross = 64;

    /// <summary>So few leave room to draw them closer together, as those of a profile lie.</summary>
    private const int FewStations = 200;

    private const int ClosestZoom = 24;

    /// <param name="map">The view, as <see cref="MapViewport"/> reads it.</param>
    /// <param name="q">Part of a name or of an identifier.</param>
    public static async Task<IResult> InViewAsync(HttpContext http, IQuerySession db, string map, int zoom, string? q)
    {
        var area = MapViewport.TryParse(map) ?? throw new RefusalException($"{Spelling.Quotable(map)} is not a view.");
        var cellDegrees = Math.Max(
            360 * CellPixels / Math.ScaleB(WorldPixels, Math.Clamp(zoom, 0, ClosestZoom)),
            Math.Max(area.Width, area.Height) / MostCellsAcross);
        var search = new MapSearch(q?.Trim());
        var clusters = await search.ClustersAsync(db, area, cellDegrees);
        if (clusters.Sum(cluster => cluster.Count) <= FewStations)
        {
            clusters = await search.ClustersAsync(db, area, cellDegrees / 2);
        }

        var stations = await MappedStation.LoadAsync(db, [.. clusters.Select(cluster => cluster.Only).OfType<Guid>()]);
        var angles = Preferences.Read(http).Angles;
        var markers = clusters.Select(cluster => new
        {
            cluster.Count,
            Place = new[] { cluster.Latitude, cluster.Longitude },
            Extent = MapViewport.CornersOf(cluster.Extent),
            Station = stations.TryGetValue(cluster.Only ?? Guid.Empty, out var only) ? Describe(only, angles) : null,
        });
        return TypedResults.Json(markers, JsonSerializerOptions.Web);
    }

    private static object Describe(MappedStation station, AngleNotation angles) => new
    {
        station.Id,
        station.Name,
        station.Behind,
        Address = Links.Station(station.Id),
        Deflection = station.Current?.Deflection is { } deflection ? Describe(deflection, angles) : null,
        Azimuths = (station.Current?.Azimuths ?? []).Select(azimuth => new
        {
            azimuth.Mark,
            azimuth.Degrees,
            End = azimuth.FromCoordinates?.Position is { } mark
                ? new[] { mark.LatitudeDegrees, mark.LongitudeDegrees }
                : null,
            Text = angles.Value(Quantity.AnyAzimuth, azimuth),
        }),
        Programmes = station.Programmes.Select(programme => new
        {
            programme.Name,
            Address = Links.Programme(programme.Name),
            State = programme.Overdue ? "overdue" : JsonNamingPolicy.KebabCaseLower.ConvertName($"{programme.State}"),
        }),
    };

    private static object Describe(Deflection deflection, AngleNotation angles) => new
    {
        deflection.XiArcsec,
        deflection.EtaArcsec,
        deflection.Datum,
        Xi = angles.Xi(deflection),
        Eta = angles.Eta(deflection),
    };
}
