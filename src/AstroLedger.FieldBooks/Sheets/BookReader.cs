namespace AstroLedger.FieldBooks;

/// <summary>Makes a book of rows of cells: a header of keys and values, then tables.</summary>
internal sealed class BookReader
{
    private static readonly Dictionary<string, Table> Tables = new(StringComparer.OrdinalIgnoreCase)
    {
        ["sights"] = Table.Sights,
        ["time signals"] = Table.TimeSignals,
        ["zenith place"] = Table.ZenithPlace,
        ["almanac"] = Table.Almanac,
    };

    private readonly List<HeaderLine> header = [];
    private readonly List<Row> rows = [];
    private readonly List<Problem> problems = [];

    public static FieldBook Read(IEnumerable<(int Line, string[] Cells)> lines)
    {
        var reader = new BookReader();
        Table? table = null;
        Field?[]? columns = null;
        var inTables = false;
        foreach (var (line, cells) in lines.Where(line => line.Cells.Any(cell => cell != "")))
        {
            if (cells[0] is ['[', .. var name, ']'])
            {
                (inTables, table, columns) = (true, reader.Try(line, () => TableNamed(name)), null);
            }
            else if (!inTables)
            {
                reader.Try(line, () => reader.AddKey(line, cells));
            }
            else if (table is { } known && columns is null)
            {
                columns = [.. cells.Select((cell, at) => reader.Try(line, () => Column(cells, at, known)))];
            }
            else if (table is not null)
            {
                reader.Try(line, () => reader.AddRow(line, table.Value, columns!, cells));
            }
        }

        BookException.ThrowIfAny(reader.problems);
        return new FieldBook(reader.header, reader.rows);
    }

    private static Table? TableNamed(string name) =>
        Tables.TryGetValue(name.Trim(), out var table)
            ? table
            : throw new RefusalException($"[{Spelling.Quotable(name)}] is not a table.{Spelling.Suggest(name, Tables.Keys)}");

    private static Field Column(string[] names, int at, Table table) =>
        names.Take(at).Any(name => Names.Same(name, names[at]))
            ? throw new RefusalException($"The column '{Spelling.Quotable(names[at])}' is there twice.")
            : Fields.Named(names[at], Fields.PlaceOf(table));

    private bool AddKey(int line, string[] cells)
    {
        var key = Fields.Named(cells[0], Places.Header);
        var since = key.Places.HasFlag(Places.Mark) ? header.FindLastIndex(other => other.Key == Fields.Mark.Name) + 1 : 0;
        if (key != Fields.Mark && header.Skip(since).FirstOrDefault(other => other.Key == key.Name) is { } first)
        {
            throw new RefusalException($"{key} is already given on line {first.Line}.");
        }

        RefuseSurplus(cells, 2);
        header.AddRange(cells.Skip(1).Where(cell => cell != "").Select(cell => new HeaderLine(line, key.Name, key.Read(cell))));
        return true;
    }

    private bool AddRow(int line, Table table, Field?[] columns, string[] cells)
    {
        RefuseSurplus(cells, columns.Length);
        var readings = new Dictionary<string, Reading>();
        foreach (var (column, cell) in columns.Zip(cells))
        {
            if (column is not null && cell != "" && Try(line, () => column.Read(cell)) is { } reading)
            {
                readings[column.Name] = reading;
            }
        }

        rows.Add(new Row(line, table, readings));
        return true;
    }

    private static void RefuseSurplus(string[] cells, int count)
    {
        if (cells.Skip(count).FirstOrDefault(cell => cell != "") is { } surplus)
        {
            throw new RefusalException($"'{Spelling.Quotable(surplus)}' is a surplus field. If the comma is a decimal one, write a point.");
        }
    }

    private T? Try<T>(int line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RefusalException refusal)
        {
            problems.Add(new Problem(line, refusal.Message));
            return default;
        }
    }
}
