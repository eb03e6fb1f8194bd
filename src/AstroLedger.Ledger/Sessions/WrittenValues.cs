using AstroLedger.FieldBooks.Grids;
using AstroLedger.Ledger.Input;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Sessions;

/// <summary>A header line as it is written.</summary>
public sealed record HeaderEntry(string Key, string Value);

/// <summary>Reads values that come without a file, by the same rules as those in one, and puts them in words.</summary>
internal static class WrittenValues
{
    /// <summary>Null for a blank text. A refusal names the key or column.</summary>
    public static Reading? ReadValue(Field field, string? text, int? line = null)
    {
        Reading Read()
        {
            var value = field.Read(text);
            GeodeticNames.Require(field, value, ProjLibrary.Shared);
            return value;
        }

        return string.IsNullOrWhiteSpace(text) ? null : UserInput.Parse(field.Name, Read, line);
    }

    public static Cells ReadCells(Table table, IReadOnlyDictionary<string, string> written)
    {
        var cells = new Dictionary<string, Reading>();
        foreach (var (name, text) in written)
        {
            var column = UserInput.Parse(name, () => FieldCatalog.Named(name, Fields.PlaceOf(table)));
            if (ReadValue(column, text) is { } value && !cells.TryAdd(column.Name, value))
            {
                throw new RefusalException($"The column '{column.Name}' is given twice.") { Field = column.Name };
            }
        }

        return cells.Count > 0 ? cells : throw new RefusalException("The row is empty. Give at least one cell.");
    }

    /// <summary>Numbers the lines from 1, and leaves out those with a blank value.</summary>
    public static IReadOnlyList<HeaderLine> ReadHeader(IEnumerable<HeaderEntry?> entries)
    {
        var header = new List<HeaderLine>();
        foreach (var entry in entries)
        {
            var name = entry?.Key ?? "";
            var key = UserInput.Parse(name, () => FieldCatalog.Named(name, FieldPlaces.Header));
            if (ReadValue(key, entry?.Value) is { } value)
            {
                header.Add(new HeaderLine(header.Count + 1, key.Name, value));
            }
        }

        var filled = new HashSet<HeaderSlot>();
        foreach (var (slot, _) in HeaderSlot.Assign(header))
        {
            if (!filled.Add(slot))
            {
                throw new RefusalException($"The header key '{slot.Key}' is given twice.") { Field = slot.Key };
            }
        }

        EquipmentNames.Check(header);
        return header;
    }

    /// <summary>A table by the name that it has in a file, with a space or a hyphen between its words.</summary>
    public static Table ReadTable(string name)
    {
        var tables = Enum.GetValues<Table>();
        foreach (var table in tables)
        {
            if (Names.Same(TableName(table), name.Replace('-', ' ')))
            {
                return table;
            }
        }

        var known = string.Join(", ", tables.Select(TableName));
        var message = $"'{Spelling.Quotable(name)}' is not a table. They are: {known}.";
        throw new RefusalException(message) { Field = "table" };
    }

    public static string TableName(Table table) => table.Word().Replace('-', ' ');

    /// <summary>A row's cells as written, in the usual order of the columns, which jsonb does not keep.</summary>
    public static IEnumerable<KeyValuePair<string, string>> InColumnOrder(Table table, Cells cells)
    {
        var columns = FieldCatalog.In(Fields.PlaceOf(table))
            .OrderBy(column => column.Places.HasFlag(FieldPlaces.Header))
            .Select(column => column.Name)
            .ToList();
        return cells
            .OrderBy(cell => columns.IndexOf(cell.Key))
            .Select(cell => KeyValuePair.Create(cell.Key, cell.Value.Written));
    }

    public static string DescribeCells(Table table, Cells cells) =>
        string.Join(", ", InColumnOrder(table, cells).Select(cell => $"{cell.Key} {cell.Value}"));

    /// <summary>Completes "it has …": <c>face L</c>, or <c>no face</c>.</summary>
    public static string DescribeValue(Field field, Reading? value) =>
        value is null ? $"no {field.Name}" : $"{field.Name} {value.Written}";

    public static string DescribeChange(Reading? was, Reading? value) => (was, value) switch
    {
        (null, _) => $"set to {value?.Written}",
        (_, null) => $"{was.Written} taken out",
        _ => $"{was.Written} → {value.Written}",
    };
}
