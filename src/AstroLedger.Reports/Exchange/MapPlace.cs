using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Places;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>Where a station lies on a map that is on WGS 84, and how far that can be trusted.</summary>
/// <param name="Kind">Which of its positions this is: geodetic, astronomic, partly assumed or assumed.</param>
/// <param name="Site">As it is on record, before any transformation.</param>
internal sealed record MapPlace(string Kind, Site Site)
{
    private const int CoordinateDecimals = 9;
    private const string Wgs84 = "WGS 84";

    /// <summary>That of the place on the map. An astronomic position has none.</summary>
    public string? Datum { get; private init; }

    /// <summary>How a geodetic position was brought to WGS 84, or why it was not.</summary>
    public string? Transformation { get; private init; }

    public Coordinate OnMap => Locate(Site);

    /// <summary>Moves a place nearby as the station was moved; null where nothing moves.</summary>
    private Func<Site, Site>? ToWgs84 { get; init; }

    /// <summary>The geodetic position if there is one, else the astronomic one, else null.</summary>
    public static MapPlace? Choose(StationResults station, IProjLibrary proj)
    {
        if (station.Geodetic is { } geodetic)
        {
            return Transform(geodetic, proj);
        }

        var kind = (station.Latitude, station.Longitude) switch
        {
            (null, null) => "assumed",
            (null, _) or (_, null) => "partly assumed",
            _ => "astronomic",
        };
        return station.Position is { } site ? new MapPlace(kind, site) : null;
    }

    /// <summary>Puts on the map a place nearby that is on the same datum.</summary>
    public Coordinate Locate(Site site)
    {
        var shifted = ToWgs84?.Invoke(site) ?? site;
        return new Coordinate(
            Math.Round(shifted.Longitude.Signed().Degrees, CoordinateDecimals),
            Math.Round(shifted.Latitude.Degrees, CoordinateDecimals));
    }

    private static MapPlace Transform(GeodeticPosition position, IProjLibrary proj)
    {
        var place = new MapPlace("geodetic", position.Site);
        var change = ChangeDatum(position, proj);
        if (change.Site is not { } moved)
        {
            return place with { Datum = position.Datum, Transformation = $"not transformed: {change.WhyNot}" };
        }

        if (change.Transformation is not { } used)
        {
            return place with { Datum = Wgs84, Transformation = "none needed" };
        }

        // For a mark beyond the edge of the transformation's grid, the shift at the station serves.
        var north = moved.Latitude - place.Site.Latitude;
        var east = moved.Longitude - place.Site.Longitude;
        Site Move(Site site) =>
            used.Apply(site, proj, position.Epoch) ?? new Site(site.Latitude + north, site.Longitude + east);
        return place with { Datum = Wgs84, Transformation = $"{used}", ToWgs84 = Move };
    }

    private static DatumChange ChangeDatum(GeodeticPosition position, IProjLibrary proj)
    {
        try
        {
            return position.Datum is { } datum
                ? DatumChange.Apply(position.Site, datum, Wgs84, proj, position.Epoch)
                : new DatumChange(Site: null, WhyNot: "its datum is not named");
        }
        catch (ProjUnavailableException missing)
        {
            return new DatumChange(Site: null, WhyNot: missing.Message);
        }
    }
}
