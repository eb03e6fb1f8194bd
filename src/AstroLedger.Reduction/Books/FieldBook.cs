namespace AstroLedger.Reduction;

/// <summary>One observing session as it was booked: a header, and the rows of its tables in the order of observing.</summary>
public sealed record FieldBook(IReadOnlyList<HeaderLine> Header, IReadOnlyList<Row> Rows)
{
    public static FieldBook Empty { get; } = new([], []);

    public HeaderLine? Find(Field key)
    {
        for (var (i, count) = (0, Header.Count); i < count; i++)
        {
            if (Header[i] is var line && line.Key == key.Name)
            {
                return line;
            }
        }

        return null;
    }

    public T? Get<T>(Field<T> key)
        where T : struct => Find(key) is { } line ? key.Value(line.Value) : null;

    public string? Text(Field key) => Find(key)?.Value is { } value ? value.Term ?? value.Written : null;

    public IEnumerable<Row> In(Table table)
    {
        var rows = new List<Row>();
        for (var (i, count) = (0, Rows.Count); i < count; i++)
        {
            if (Rows[i] is var row && row.Table == table)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    public IEnumerable<string> MarkNames() => Header.Where(line => line.Key == Fields.Mark.Name).Select(line => line.Value.Written);

    /// <summary>The value of a key that belongs to a mark: the one between that mark's line and the next mark's.</summary>
    public HeaderLine? Find(Field key, string mark) => Find(key) is null ? null :
        Header.SkipWhile(line => line.Key != Fields.Mark.Name || !Names.Same(line.Value.Written, mark)).Skip(1)
            .TakeWhile(line => line.Key != Fields.Mark.Name).FirstOrDefault(line => line.Key == key.Name);

    public T? Get<T>(Field<T> key, string mark)
        where T : struct => Find(key, mark) is { } line ? key.Value(line.Value) : null;

    /// <summary>The longitude of a header key from Greenwich, whichever meridian the book counts from.</summary>
    internal Angle? GreenwichLongitude(Field<Angle> key) => Get(key) + (Get(Fields.LongitudesFrom) ?? Zero);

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

