using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace AstroLedger.FieldBooks;

/// <summary>
/// RFC 7946: a point for each value, at its station, with the columns of the table as flat properties that a GIS can show.
/// </summary>
/// <remarks>The point is the astronomic position, which lies off that on WGS 84 by the deflection of the vertical.</remarks>
internal static class GeoJson
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static ResultFile Write(IReadOnlyList<StationResults> stations)
    {
        var features = stations.SelectMany(station => station.Values.Select(value => Feature(station, value)));
        var collection = new JsonObject { ["type"] = "FeatureCollection", ["features"] = new JsonArray([.. features]) };
        return new(JsonSerializer.SerializeToUtf8Bytes(collection, Readable), []);
    }

    private static JsonObject Feature(StationResults station, HandedValue value) => new()
    {
        ["type"] = "Feature",
        ["geometry"] = station.Position is { } site ? Point(site) : null,
        ["properties"] = new JsonObject(ResultTable.Cells(station, value).Select(cell => KeyValuePair.Create(
            cell.Name.Replace(' ', '_'), cell.Content is decimal number ? (JsonNode?)number : (string)cell.Content))),
    };

    private static JsonObject Point(Site site) => new()
    {
        ["type"] = "Point",
        ["coordinates"] = new JsonArray(Math.Round(site.Longitude.Signed().Degrees, 7), Math.Round(site.Latitude.Degrees, 7)),
    };
}
