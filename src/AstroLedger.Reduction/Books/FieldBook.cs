using System.Collections.Immutable;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Books;

/// <summary>One line of a book's header.</summary>
/// <param name="Line">Its permanent number, which no row shares.</param>
public sealed record HeaderLine(int Line, string Key, Reading Value);

/// <summary>One observing session as it was booked: a header, and the rows of its tables as observed.</summary>
public sealed record FieldBook(IReadOnlyList<HeaderLine> Header, IReadOnlyList<Row> Rows)
{
    public static FieldBook Empty { get; } = new([], []);

    /// <summary>
    /// When rows were booked, by line, on the clock of the observer's device. Only live booking has them.
    /// </summary>
    public ImmutableSortedDictionary<int, DateTimeOffset>? DeviceTimes { get; init; }

    /// <summary>The standard name of the datum of its geodetic coordinates, once a reduction has found it.</summary>
    internal string? DatumName { get; init; }

    /// <summary>The first header line with that key.</summary>
    public HeaderLine? Find(Field key)
    {
        // A reduction asks for many keys, and an index spares each of them an enumerator.
        for (var i = 0; i < Header.Count; i++)
        {
            if (Header[i].Key == key.Name)
            {
                return Header[i];
            }
        }

        return null;
    }

    /// <summary>
    /// The line of a key that belongs to a mark: the one between that mark's line and the next mark's.
    /// </summary>
    public HeaderLine? Find(Field key, string mark)
    {
        if (Find(key) is null)
        {
            return null;
        }

        return Header
            .SkipWhile(line => !IsMark(line) || !Names.Same(line.Value.Written, mark))
            .Skip(1)
            .TakeWhile(line => !IsMark(line))
            .FirstOrDefault(line => line.Key == key.Name);
    }

    public T? Get<T>(Field<T> key)
        where T : struct => Find(key) is { } line ? key.Value(line.Value) : null;

    public T? Get<T>(Field<T> key, string mark)
        where T : struct => Find(key, mark) is { } line ? key.Value(line.Value) : null;

    /// <summary>A header value's standard spelling if it has one, and otherwise what was written.</summary>
    public string? Text(Field key) => Find(key)?.Value is { } value ? value.Term ?? value.Written : null;

    public IEnumerable<Row> RowsIn(Table table) => Rows.Where(row => row.Table == table);

    /// <summary>The rows of <c>[sights]</c>, and those of an <c>[abstract]</c>.</summary>
    public IEnumerable<Row> ObservedRows() => Rows.Where(row => row.Table.HoldsSights());

    public IEnumerable<string> MarkNames() => Header.Where(IsMark).Select(line => line.Value.Written);

    /// <summary>The book with one cell or header value replaced, or taken out where the value is null.</summary>
    /// <param name="name">The cell's column. It is ignored for a header line, which has only one value.</param>
    public FieldBook With(int line, string name, Reading? value)
    {
        if (!Header.Any(entry => entry.Line == line))
        {
            return WithRow(line, row => row.With(name, value));
        }

        var header = value is null
            ? Header.Where(entry => entry.Line != line)
            : Header.Select(entry => entry.Line == line ? entry with { Value = value } : entry);
        return this with { Header = [.. header] };
    }

    public FieldBook WithRow(int line, Func<Row, Row> change) =>
        this with { Rows = [.. Rows.Select(row => row.Line == line ? change(row) : row)] };

    /// <summary>A longitude of the header, from Greenwich, whichever meridian the book counts from.</summary>
    internal Angle? GreenwichLongitude(Field<Angle> key) => Get(key) + (Get(Fields.LongitudesFrom) ?? Zero);

    /// <summary>The geodetic coordinates of the header, with their datum.</summary>
    internal GeodeticReference Geodetic() => new(
        new PartialPosition(Get(Fields.GeodeticLatitude), GreenwichLongitude(Fields.GeodeticLongitude)),
        DatumName ?? Text(Fields.Datum));

    /// <summary>An azimuth of the book, from the north, whichever point the book counts from.</summary>
    internal Angle? FromNorth(Angle? azimuth) => azimuth + (Get(Fields.AzimuthsFromSouth) == true ? Straight : Zero);

    private static bool IsMark(HeaderLine line) => line.Key == Fields.Mark.Name;
}
