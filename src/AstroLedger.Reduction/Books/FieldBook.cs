namespace AstroLedger.Reduction;

/// <summary>One observing session as it was booked: a header, and the rows of its tables in the order of observing.</summary>
public sealed record FieldBook(IReadOnlyList<HeaderLine> Header, IReadOnlyList<Row> Rows)
{
    public static FieldBook Empty { get; } = new([], []);

    public HeaderLine? Find(Field key)
    {
        for (var i = 0; i < Header.Count; i++)
        {
            if (Header[i].Key == key.Name)
            {
                return Header[i];
            }
        }

        return null;
    }

    public T? Get<T>(Field<T> key)
        where T : struct => Find(key) is { } line ? key.Value(line.Value) : null;

    public string? Text(Field key) => Find(key)?.Value is { } value ? value.Term ?? value.Written : null;

    public IEnumerable<Row> In(Table table) => Rows.Where(row => row.Table == table);

    public IEnumerable<string> MarkNames() => Header.Where(line => line.Key == Fields.Mark.Name).Select(line => line.Value.Written);

    /// <summary>The value of a key that belongs to a mark: the one between that mark's line and the next mark's.</summary>
    public HeaderLine? Find(Field key, string mark) =>
        Header.SkipWhile(line => line.Key != Fields.Mark.Name || !Names.Same(line.Value.Written, mark)).Skip(1)
            .TakeWhile(line => line.Key != Fields.Mark.Name).FirstOrDefault(line => line.Key == key.Name);

    public T? Get<T>(Field<T> key, string mark)
        where T : struct => Find(key, mark) is { } line ? key.Value(line.Value) : null;

    /// <summary>The longitude of a header key from Greenwich, whichever meridian the book counts from.</summary>
    public Angle? GreenwichLongitude(Field<Angle> key) => Get(key) + (Get(Fields.LongitudesFrom) ?? Zero);

    /// <summary>An azimuth of the book from the north, whichever point the book counts from.</summary>
    internal Angle? FromNorth(Angle? azimuth) => azimuth + (Get(Fields.AzimuthsFromSouth) == true ? Straight : Zero);

    /// <summary>The book with one cell or header value replaced, or taken out where the value is null.</summary>
    public FieldBook With(int line, string name, Reading? value) => (Header.Any(entry => entry.Line == line), value) switch
    {
        (false, _) => WithRow(line, row => row.With(name, value)),
        (true, null) => this with { Header = [.. Header.Where(entry => entry.Line != line)] },
        (true, _) => this with { Header = [.. Header.Select(entry => entry.Line == line ? entry with { Value = value } : entry)] },
    };

    public FieldBook WithRow(int line, Func<Row, Row> change) =>
        this with { Rows = [.. Rows.Select(row => row.Line == line ? change(row) : row)] };
}

/// <param name="Line">Its permanent number, which no row shares.</param>
public sealed record HeaderLine(int Line, string Key, Reading Value);

/// <param name="Line">Its permanent number: its line in the file that it first came from, or the next free one.</param>
/// <param name="Cells">By column name. An empty cell is absent.</param>
public sealed record Row(int Line, Table Table, IReadOnlyDictionary<string, Reading> Cells, Verdict Verdict = Verdict.None)
{
    public bool Has(Field column) => Cells.ContainsKey(column.Name);

    internal bool HasAny(Field[] columns)
    {
        foreach (var column in columns)
        {
            if (Has(column))
            {
                return true;
            }
        }

        return false;
    }

    public T? Get<T>(Field<T> column)
        where T : struct => Cells.TryGetValue(column.Name, out var cell) ? column.Value(cell) : null;

    public string? Text(Field column) => Cells.TryGetValue(column.Name, out var cell) ? cell.Term ?? cell.Written : null;

    /// <summary>What was decided in the ledger, else what the book itself says.</summary>
    public Verdict Judged() => Verdict != Verdict.None ? Verdict : Get(Fields.Verdict) ?? Verdict.None;

    public Row With(string column, Reading? value)
    {
        var cells = new Dictionary<string, Reading>(Cells);
        cells.Remove(column);
        if (value is not null)
        {
            cells[column] = value;
        }

        return this with { Cells = cells };
    }
}

public enum Table
{
    Sights,
    TimeSignals,
    ZenithPlace,
    Almanac,
}

/// <summary>A person's decision on a sight. It holds under any constants, whatever the blunder test says.</summary>
public enum Verdict
{
    None,
    Rejected,
    Reinstated,
}
