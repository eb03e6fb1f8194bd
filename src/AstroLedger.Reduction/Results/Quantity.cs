using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Results;

public enum QuantityKind
{
    Latitude,
    Longitude,
    Azimuth,

    /// <summary>The correction to a compass: true bearing less compass bearing.</summary>
    Compass,

    /// <summary>What a clock on local time gives for a longitude: the header's, plus the clock's error.</summary>
    LocalTime,
}

/// <summary>Something that observations determine, such as the latitude or the azimuth of one mark.</summary>
[JsonConverter(typeof(QuantityJson))]
public sealed record Quantity
{
    private const string AzimuthPrefix = "azimuth:";

    private Quantity(QuantityKind kind, string key, string? mark = null)
    {
        Kind = kind;
        Key = key;
        Mark = mark;
    }

    public static Quantity Latitude { get; } = new(QuantityKind.Latitude, "latitude");

    public static Quantity Longitude { get; } = new(QuantityKind.Longitude, "longitude");

    public static Quantity Compass { get; } = new(QuantityKind.Compass, "compass");

    public static Quantity LocalTime { get; } = new(QuantityKind.LocalTime, "local time");

    /// <summary>An azimuth whose mark is not named, as in a standard or a plan.</summary>
    public static Quantity AnyAzimuth { get; } = new(QuantityKind.Azimuth, "azimuth");

    public QuantityKind Kind { get; }

    /// <summary>Its spelling in JSON and in commands: <c>latitude</c>, or <c>azimuth:Hill</c>.</summary>
    public string Key { get; }

    /// <summary>The mark of an azimuth.</summary>
    public string? Mark { get; }

    /// <summary>Its name for people: "azimuth of Hill".</summary>
    public string Label => this switch
    {
        { Kind: QuantityKind.Compass } => "compass correction",
        { Mark: { } mark } => $"azimuth of {mark}",
        _ => Key,
    };

    public static Quantity Azimuth(string mark) => new(QuantityKind.Azimuth, AzimuthPrefix + mark, mark);

    /// <summary>Reads a <see cref="Key"/>. Any other text gives null.</summary>
    public static Quantity? TryParse(string key) => key.StartsWith(AzimuthPrefix, StringComparison.Ordinal)
        ? Azimuth(key[AzimuthPrefix.Length..])
        : Array.Find([Latitude, Longitude, Compass, LocalTime, AnyAzimuth], quantity => quantity.Key == key);

    public override string ToString() => Key;

}

/// <summary>Writes a quantity as its key, both as a value and as a member's name.</summary>
public sealed class QuantityJson : JsonConverter<Quantity>
{
    public override Quantity Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var key = reader.GetString() ?? "";
        return Quantity.TryParse(key) ?? throw new JsonException($"'{Spelling.Quotable(key)}' is not a quantity.");
    }

    public override void Write(Utf8JsonWriter writer, Quantity value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Key);

    public override Quantity ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, Quantity value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.Key);
}
