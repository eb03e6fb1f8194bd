using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Ledger.Storage;

/// <summary>
/// Stores a long list of records as one array for each member. That spares PostgreSQL, and whatever hashes the list,
/// the members' names in every row. Formats 1 and 2 stored an array of objects, which is still read.
/// </summary>
internal abstract class ColumnsJson<TRow, TColumns> : JsonConverter<IReadOnlyList<TRow>>
{
    public override IReadOnlyList<TRow> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.StartArray
            ? JsonSerializer.Deserialize<TRow[]>(ref reader, options)!
            : ToRows(JsonSerializer.Deserialize<TColumns>(ref reader, options)!);

    public override void Write(Utf8JsonWriter writer, IReadOnlyList<TRow> value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, ToColumns([.. value]), options);

    /// <summary>Null, and so left out, where no row has a value.</summary>
    protected static T[]? IfAny<T>(TRow[] rows, Converter<TRow, T> member) =>
        Array.Exists(rows, row => member(row) is not null) ? Array.ConvertAll(rows, member) : null;

    protected abstract TColumns ToColumns(TRow[] rows);

    protected abstract TRow[] ToRows(TColumns columns);
}
