using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>A row for each azimuth, as a line from its station's place on the map.</summary>
internal static class AzimuthLayer
{
    /// <summary>The length that is drawn towards a mark without coordinates.</summary>
    private const double NominalMetres = 1000;

    private const double DegreesPerTurn = 360;

    public static Layer Create(ResultSet results)
    {
        var columns = new ColumnList<Row>()
            .Text("station", row => row.Station.Station)
            .Text("station id", row => row.Station.Identifier)
            .Text("mark", row => row.Azimuth.Mark)
            .Degrees("astronomic degrees", row => row.Azimuth.Degrees)
            .Arcsec("sigma", row => row.Azimuth.SigmaArcsec)
            .Arcsec("total sigma", row => row.Azimuth.TotalSigmaArcsec)
            .Degrees("geodetic degrees", row => row.Azimuth.GeodeticDegrees)
            .Arcsec("geodetic total sigma", row => row.Azimuth.GeodeticTotalSigmaArcsec)
            .Text("laplace source", row => row.Azimuth.LaplaceSource)
            .Text("grid", row => row.Azimuth.Grid)
            .Degrees("grid degrees", row => row.Azimuth.GridDegrees)
            .Degrees("grid from south degrees", row => row.Azimuth.GridFromSouthDegrees)
            .Degrees("from coordinates degrees", row => row.Azimuth.FromCoordinates?.Degrees)
            .Metres("distance", row => row.Azimuth.FromCoordinates?.DistanceMetres)
            .Text("line ends", DescribeEnd)
            .Placement(row => row.Place)
            .Deflection(row => row.Station.Deflection)
            .Provenance(prefix: "", row => row.Azimuth);
        return new Layer("azimuths", OgcGeometryType.LineString, columns.Headings, Features)
        {
            ShowsShapesAsText = true,
        };

        IEnumerable<Feature> Features(StationResults station)
        {
            var azimuths = station.Values.Where(value => value.Mark is not null).ToList();
            var place = azimuths.Count == 0 ? null : MapPlace.Choose(station, results.Proj);
            return azimuths.Select(azimuth => new Feature(
                columns.Cells(new Row(station, azimuth, place)), place is null ? null : Draw(place, azimuth)));
        }
    }

    private static string? DescribeEnd(Row row) => row switch
    {
        { Place: null } => null,
        { Azimuth.FromCoordinates: null } => $"after a nominal {NominalMetres} m",
        _ => "at the mark",
    };

    private static LineString Draw(MapPlace place, ExportedValue azimuth)
    {
        var direction = Angle.FromDegrees(azimuth.GeodeticDegrees ?? azimuth.Degrees);
        var start = place.OnMap;
        var mark = azimuth.FromCoordinates?.Position.Site;
        var end = place.Locate(mark ?? Geodesic.End(place.Site, direction, NominalMetres, Ellipsoid.Wgs84));

        // A line across the 180th meridian runs on beyond it, or a map would draw it round the world.
        end.X -= DegreesPerTurn * Math.Round((end.X - start.X) / DegreesPerTurn);
        return new LineString([start, end]);
    }

    private sealed record Row(StationResults Station, ExportedValue Azimuth, MapPlace? Place);
}
