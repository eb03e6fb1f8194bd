using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Places;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>A row for each value, which repeats its station's deflection.</summary>
/// <remarks>The point is the astronomic position, which is off that on WGS 84 by the vertical's deflection.</remarks>
internal static class ValueLayer
{
    /// <summary>The seventh decimal of a degree is about a centimetre.</summary>
    private const int CoordinateDecimals = 7;

    public static Layer Create(ResultSet results)
    {
        var columns = new ColumnList<(StationResults Station, ExportedValue Value)>()
            .Text("station", row => row.Station.Station)
            .Text("quantity", row => row.Value.Quantity.Kind.Word())
            .Text("mark", row => row.Value.Mark)
            .Degrees("degrees", row => row.Value.Degrees)
            .Text("value", row => Figures.Value(row.Value.Quantity, row.Value.Degrees, decimals: 3))
            .Arcsec("sigma", row => row.Value.SigmaArcsec)
            .Count("degrees of freedom", row => row.Value.DegreesOfFreedom)
            .Arcsec("total sigma", row => row.Value.TotalSigmaArcsec)
            .Degrees("geodetic degrees", row => row.Value.GeodeticDegrees)
            .Text("grid", row => row.Value.Grid)
            .Degrees("grid degrees", row => row.Value.GridDegrees)
            .Provenance(prefix: "", row => row.Value)
            .Deflection(row => row.Station.Deflection)
            .Degrees("grid from south degrees", row => row.Value.GridFromSouthDegrees);
        if (results.HasIdentifiers)
        {
            columns.Text("station id", row => row.Station.Identifier);
        }

        columns.OwnFields(results.OwnFieldNames, row => row.Station);
        return new Layer("results", OgcGeometryType.Point, columns.Headings, Features);

        IEnumerable<Feature> Features(StationResults station)
        {
            var point = station.Position is { } site ? ToPoint(site) : null;
            return station.Values.Select(value => new Feature(columns.Cells((station, value)), point));
        }
    }

    private static Point ToPoint(Site site) => new(
        Math.Round(site.Longitude.Signed().Degrees, CoordinateDecimals),
        Math.Round(site.Latitude.Degrees, CoordinateDecimals));
}
