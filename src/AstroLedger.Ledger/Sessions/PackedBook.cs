using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Sessions;

/// <summary>
/// Stores the rows of a session's projection as one binary value, because as jsonb they would cost more to read than
/// to reduce. The readings themselves are plain in the events, from which a projection can always be made again.
/// </summary>
internal sealed class PackedBook : JsonConverter<FieldBook>
{
    public override FieldBook Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = JsonSerializer.Deserialize<StoredBook>(ref reader, options)!;
        using var packed = new BinaryReader(new MemoryStream(stored.Rows));
        var rows = new Row[packed.Read7BitEncodedInt()];
        for (var index = 0; index < rows.Length; index++)
        {
            rows[index] = ReadRow(packed, stored.Columns);
        }

        return new FieldBook(stored.Header, rows) { DeviceTimes = stored.DeviceTimes };
    }

    public override void Write(Utf8JsonWriter writer, FieldBook value, JsonSerializerOptions options)
    {
        // The columns are sorted so that the same book always gives the same bytes.
        string[] columns = [.. value.Rows.SelectMany(row => row.Cells.Keys).Distinct().Order(StringComparer.Ordinal)];
        using var bytes = new MemoryStream();
        using var packed = new BinaryWriter(bytes);
        packed.Write7BitEncodedInt(value.Rows.Count);
        foreach (var row in value.Rows)
        {
            WriteRow(packed, row, columns);
        }

        var stored = new StoredBook(value.Header, columns, bytes.ToArray(), value.DeviceTimes);
        JsonSerializer.Serialize(writer, stored, options);
    }

    private static Row ReadRow(BinaryReader packed, string[] columns)
    {
        var line = packed.Read7BitEncodedInt();
        var table = (Table)packed.ReadByte();
        var verdict = (Verdict)packed.ReadByte();
        var cellCount = packed.Read7BitEncodedInt();
        var cells = new Dictionary<string, Reading>(cellCount);
        for (var index = 0; index < cellCount; index++)
        {
            var column = columns[packed.Read7BitEncodedInt()];
            cells.Add(column, ReadCell(packed));
        }

        return new Row(line, table, cells, verdict);
    }

    private static void WriteRow(BinaryWriter packed, Row row, string[] columns)
    {
        packed.Write7BitEncodedInt(row.Line);
        packed.Write((byte)row.Table);
        packed.Write((byte)row.Verdict);
        packed.Write7BitEncodedInt(row.Cells.Count);
        for (var column = 0; column < columns.Length; column++)
        {
            if (row.Cells.TryGetValue(columns[column], out var cell))
            {
                packed.Write7BitEncodedInt(column);
                WriteCell(packed, cell);
            }
        }
    }

    private static Reading ReadCell(BinaryReader packed)
    {
        var written = packed.ReadString();
        long? exact = packed.ReadBoolean() ? packed.Read7BitEncodedInt64() : null;
        var term = packed.ReadBoolean() ? packed.ReadString() : null;
        return new Reading(written, exact, term);
    }

    private static void WriteCell(BinaryWriter packed, Reading cell)
    {
        packed.Write(cell.Written);
        packed.Write(cell.Exact is not null);
        if (cell.Exact is { } exact)
        {
            packed.Write7BitEncodedInt64(exact);
        }

        packed.Write(cell.Term is not null);
        if (cell.Term is { } term)
        {
            packed.Write(term);
        }
    }

    private sealed record StoredBook(
        IReadOnlyList<HeaderLine> Header,
        string[] Columns,
        byte[] Rows,
        ImmutableSortedDictionary<int, DateTimeOffset>? DeviceTimes);
}
