using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

/// <summary>
/// Keeps the rows of a session's projection as one packed value. As jsonb they would cost more to read than to reduce. The
/// readings themselves are plain in the events, from which a projection can always be made again.
/// </summary>
internal sealed class PackedBook : JsonConverter<FieldBook>
{
    public override FieldBook Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = JsonSerializer.Deserialize<Stored>(ref reader, options)!;
        using var packed = new BinaryReader(new MemoryStream(stored.Rows));
        var rows = new Row[packed.Read7BitEncodedInt()];
        for (var at = 0; at < rows.Length; at++)
        {
            var (line, table, verdict) = (packed.Read7BitEncodedInt(), (Table)packed.ReadByte(), (Verdict)packed.ReadByte());
            var count = packed.Read7BitEncodedInt();
            var cells = new Dictionary<string, Reading>(count);
            while (count-- > 0)
            {
                cells.Add(stored.Columns[packed.Read7BitEncodedInt()], new Reading(
                    packed.ReadString(),
                    packed.ReadBoolean() ? packed.Read7BitEncodedInt64() : null,
                    packed.ReadBoolean() ? packed.ReadString() : null));
            }

            rows[at] = new Row(line, table, cells, verdict);
        }

        return new FieldBook(stored.Header, rows);
    }

    public override void Write(Utf8JsonWriter writer, FieldBook value, JsonSerializerOptions options)
    {
        // In a fixed order, so that the same book always gives the same bytes.
        string[] columns = [.. value.Rows.SelectMany(row => row.Cells.Keys).Distinct().Order(StringComparer.Ordinal)];
        using var bytes = new MemoryStream();
        using var packed = new BinaryWriter(bytes);
        packed.Write7BitEncodedInt(value.Rows.Count);
        foreach (var row in value.Rows)
        {
            packed.Write7BitEncodedInt(row.Line);
            packed.Write([(byte)row.Table, (byte)row.Verdict]);
            packed.Write7BitEncodedInt(row.Cells.Count);
            for (var column = 0; column < columns.Length; column++)
            {
                if (row.Cells.TryGetValue(columns[column], out var cell))
                {
                    packed.Write7BitEncodedInt(column);
                    Pack(packed, cell);
                }
            }
        }

        JsonSerializer.Serialize(writer, new Stored(value.Header, columns, bytes.ToArray()), options);
    }

    private static void Pack(BinaryWriter packed, Reading cell)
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

    private sealed record Stored(IReadOnlyList<HeaderLine> Header, string[] Columns, byte[] Rows);
}
