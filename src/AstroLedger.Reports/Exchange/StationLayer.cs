using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>A row for each station, as a point at its geodetic position where it has one.</summary>
internal static class StationLayer
{
    public static Layer Create(ResultSet results)
    {
        var columns = new ColumnList<Row>()
            .Text("station", row => row.Station.Station)
            .Text("station id", row => row.Station.Identifier)
            .Text("description", row => row.Station.Description)
            .Degrees("latitude", row => row.Point?.Y)
            .Degrees("longitude", row => row.Point?.X)
            .Placement(row => row.Place)
            .Degrees("geodetic latitude", row => row.Station.Geodetic?.LatitudeDegrees)
            .Degrees("geodetic longitude", row => row.Station.Geodetic?.LongitudeDegrees)
            .Metres("ellipsoidal height", row => row.Station.Geodetic?.EllipsoidalHeightMetres)
            .Text("datum", row => row.Station.Geodetic?.Datum)
            .Number("epoch", row => row.Station.Geodetic?.Epoch, decimals: 3)
            .Metres("geodetic sigma", row => row.Station.Geodetic?.SigmaMetres)
            .Metres("height sigma", row => row.Station.Geodetic?.HeightSigmaMetres)
            .Text("geodetic source", row => row.Station.Geodetic?.Source)
            .Astronomic("latitude", station => station.Latitude)
            .Astronomic("longitude", station => station.Longitude)
            .Deflection(row => row.Station.Deflection)
            .Count("azimuths", row => row.Station.Values.Count(value => value.Mark is not null))
            .Provenance("latitude ", row => row.Station.Latitude)
            .Provenance("longitude ", row => row.Station.Longitude)
            .OwnFields(results.OwnFieldNames, row => row.Station);
        return new Layer("stations", OgcGeometryType.Point, columns.Headings, Features) { ShowsShapesAsText = true };

        IEnumerable<Feature> Features(StationResults station)
        {
            var place = MapPlace.Choose(station, results.Proj);
            var point = place is null ? null : new Point(place.OnMap);
            return [new Feature(columns.Cells(new Row(station, place, point)), point)];
        }
    }

    private static ColumnList<Row> Astronomic(
        this ColumnList<Row> columns, string coordinate, Func<StationResults, ExportedValue?> value) => columns
        .Degrees($"astronomic {coordinate}", row => value(row.Station)?.Degrees)
        .Arcsec($"{coordinate} sigma", row => value(row.Station)?.SigmaArcsec)
        .Arcsec($"{coordinate} total sigma", row => value(row.Station)?.TotalSigmaArcsec);

    private sealed record Row(StationResults Station, MapPlace? Place, Point? Point);
}
