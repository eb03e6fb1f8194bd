using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Streams;

/// <summary>
/// Stores every number within a member of an event as a text. The canonical form that is hashed has no fractions, as
/// writers of JSON spell those in different ways. A text is kept as it is, and gives back the very same number.
/// </summary>
internal sealed class FiguresAsText : JsonConverterFactory
{
    private static readonly JsonSerializerOptions Options = new(StoredJson.Options)
    {
        NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
    };

    public override bool CanConvert(Type typeToConvert) => true;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert))!;

    private sealed class Converter<T> : JsonConverter<T>
    {
        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<T>(ref reader, Options);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, Options);
    }
}
