using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>
/// Writes GeoJSON (RFC 7946), with the cells that are not empty as flat properties which a GIS can show. The features
/// of all layers are one collection.
/// </summary>
internal static class GeoJson
{
    private const int BufferBytes = 64 * 1024;

    private static readonly JsonWriterOptions Readable = new()
    {
        Indented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static async Task WriteAsync(
        IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations, Stream output)
    {
        var fieldNames = layers.Select(layer => layer.FieldNames()).ToList();
        await using var json = new Utf8JsonWriter(output, Readable);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        await foreach (var station in stations)
        {
            foreach (var (layer, names) in layers.Zip(fieldNames))
            {
                foreach (var feature in layer.Features(station))
                {
                    WriteFeature(json, feature, names, layerName: layers.Count > 1 ? layer.Name : null);
                }
            }

            if (json.BytesPending > BufferBytes)
            {
                await json.FlushAsync();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteFeature(Utf8JsonWriter json, Feature feature, List<string> names, string? layerName)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WritePropertyName("geometry");
        WriteShape(json, feature.Shape);
        json.WriteStartObject("properties");
        if (layerName is not null)
        {
            json.WriteString("layer", layerName);
        }

        foreach (var (name, content) in names.Zip(feature.Cells))
        {
            if (content is decimal number)
            {
                json.WriteNumber(name, number);
            }
            else if (content is string text)
            {
                json.WriteString(name, text);
            }
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteShape(Utf8JsonWriter json, Geometry? shape)
    {
        if (shape is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        json.WriteString("type", shape.GeometryType);
        json.WritePropertyName("coordinates");
        if (shape is Point point)
        {
            WritePosition(json, point.Coordinate);
        }
        else
        {
            json.WriteStartArray();
            Array.ForEach(shape.Coordinates, vertex => WritePosition(json, vertex));
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WritePosition(Utf8JsonWriter json, Coordinate position)
    {
        json.WriteStartArray();
        json.WriteNumberValue(position.X);
        json.WriteNumberValue(position.Y);
        json.WriteEndArray();
    }
}
