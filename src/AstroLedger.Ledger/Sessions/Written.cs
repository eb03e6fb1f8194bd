namespace AstroLedger.Ledger;

/// <summary>Understands values that come without a file, by the same fields and notations as those in one.</summary>
internal static class Written
{
    public static Reading? Value(Field field, string? text) => string.IsNullOrWhiteSpace(text) ? null : field.Read(text);

    public static Cells Row(Table table, IReadOnlyDictionary<string, string> written)
    {
        var cells = new Dictionary<string, Reading>();
        foreach (var (name, text) in written)
        {
            var column = Fields.Named(name, Fields.PlaceOf(table));
            if (Value(column, text) is { } value && !cells.TryAdd(column.Name, value))
            {
                throw new RefusalException($"The column '{column.Name}' is given twice.");
            }
        }

        return cells.Count > 0 ? cells : throw new RefusalException("The row is empty. Give at least one cell.");
    }

    public static IReadOnlyList<HeaderLine> Header(IEnumerable<HeaderEntry?> entries)
    {
        var header = new List<HeaderLine>();
        foreach (var entry in entries)
        {
            var key = Fields.Named(entry?.Key ?? "", Places.Header);
            if (Value(key, entry?.Value) is { } value)
            {
                header.Add(new HeaderLine(header.Count + 1, key.Name, value));
            }
        }

        return HeaderSlot.Of(header).GroupBy(entry => entry.Slot).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new RefusalException($"The header key '{twice.Key.Key}' is given twice.")
            : header;
    }

    /// <summary>A table by the name that it has in a file, with a space or a hyphen.</summary>
    public static Table TableNamed(string name) =>
        Enum.GetValues<Table>().Where(table => Names.Same(NameOf(table), name.Replace('-', ' '))).ToList() is [var found]
            ? found
            : throw new RefusalException(
                $"'{Spelling.Quotable(name)}' is not a table. They are: {string.Join(", ", Enum.GetValues<Table>().Select(NameOf))}.");

    public static string NameOf(Table table) => table.Word().Replace('-', ' ');

    /// <summary>In the order of the columns, which jsonb does not keep.</summary>
    public static IEnumerable<(string Column, string Value)> InOrder(Table table, Cells cells)
    {
        var columns = Fields.In(Fields.PlaceOf(table)).OrderBy(field => field.Places.HasFlag(Places.Header))
            .Select(field => field.Name).ToList();
        return cells.OrderBy(cell => columns.IndexOf(cell.Key)).Select(cell => (cell.Key, cell.Value.Written));
    }

    public static string Text(Table table, Cells cells) =>
        string.Join(", ", InOrder(table, cells).Select(cell => $"{cell.Column} {cell.Value}"));

    public static string Change(Reading? was, Reading? value) => (was, value) switch
    {
        (null, _) => $"set to {value?.Written}",
        (_, null) => $"{was.Written} taken out",
        _ => $"{was.Written} → {value.Written}",
    };
}
