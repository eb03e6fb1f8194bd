using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes GeoJSON (RFC 7946). Each value is a point at its station, with the columns of the <see cref="ResultTable"/>
/// as flat properties that a GIS can show.
/// </summary>
/// <remarks>The point is the astronomic position, which is off that on WGS 84 by the vertical's deflection.</remarks>
internal static class GeoJson
{
    /// <summary>The seventh decimal of a degree is about a centimetre.</summary>
    private const int CoordinateDecimals = 7;

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static ResultFile Write(IReadOnlyList<StationResults> stations)
    {
        var features = stations.SelectMany(station => station.Values.Select(value => Feature(station, value)));
        var collection = new JsonObject
        {
            ["type"] = "FeatureCollection",
            ["features"] = new JsonArray([.. features]),
        };
        return new ResultFile(JsonSerializer.SerializeToUtf8Bytes(collection, Readable), Notes: []);
    }

    private static JsonObject Feature(StationResults station, ExportedValue value)
    {
        var properties = new JsonObject();
        foreach (var (name, content) in ResultTable.FilledCells(station, value))
        {
            properties[name.Replace(' ', '_')] =
                content is decimal number ? JsonValue.Create(number) : JsonValue.Create((string)content);
        }

        return new JsonObject
        {
            ["type"] = "Feature",
            ["geometry"] = station.Position is { } site ? Point(site) : null,
            ["properties"] = properties,
        };
    }

    private static JsonObject Point(Site site) => new()
    {
        ["type"] = "Point",
        ["coordinates"] = new JsonArray(
            Math.Round(site.Longitude.Signed().Degrees, CoordinateDecimals),
            Math.Round(site.Latitude.Degrees, CoordinateDecimals)),
    };
}
