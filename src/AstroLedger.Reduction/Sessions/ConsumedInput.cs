using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Reduction.Sessions;

/// <summary>One value of a book, and its place there.</summary>
/// <param name="Row">Null for a line of the header.</param>
internal sealed record BookedValue(int Line, Field Field, Reading Reading, Row? Row);

/// <summary>The values of a book that have been counted as consumed by its reduction.</summary>
internal sealed class ConsumedInput(FieldBook book)
{
    private readonly HashSet<(int Line, Field Field)> places = [];

    /// <summary>A key that can change is known by its value, since several rows may repeat the one in force.</summary>
    private readonly HashSet<(Field Key, long? Exact, string? Term)> valuesInForce = [];

    /// <summary>The fields that are consumed wherever they stand.</summary>
    private readonly HashSet<Field> everywhere = [];

    /// <summary>The rows of which every cell is consumed.</summary>
    private readonly HashSet<int> rows = [];

    public void AddEverywhere(params ReadOnlySpan<Field> fields)
    {
        foreach (var field in fields)
        {
            everywhere.Add(field);
        }
    }

    public void AddEverywhereIf(bool isConsumed, params ReadOnlySpan<Field> fields) =>
        AddEverywhere(isConsumed ? fields : []);

    /// <summary>Adds the line of a key that belongs to a mark.</summary>
    public void Add(string mark, Field key)
    {
        if (book.Find(key, mark) is { } line)
        {
            Add(line.Line, key);
        }
    }

    public void Add(int line, Field field) => places.Add((line, field));

    /// <summary>Adds a sight's cell of a column, or the value of a header key that is in force at the sight.</summary>
    public void Add(Sight sight, Field field)
    {
        if (!field.Places.HasFlag(FieldPlaces.Header))
        {
            if (sight.Row.Has(field))
            {
                Add(sight.Line, field);
            }
        }
        else if (sight.Conditions.Find(field) is { } value)
        {
            valuesInForce.Add((field, value.Exact, value.Term));
        }
    }

    public void Add(Sight sight, IEnumerable<Field> fields)
    {
        foreach (var field in fields)
        {
            Add(sight, field);
        }
    }

    public void AddRow(Row row) => rows.Add(row.Line);

    /// <summary>Whether some value of a header key is consumed.</summary>
    public bool HasAny(Field key) => everywhere.Contains(key) || valuesInForce.Any(value => value.Key == key);

    public bool HasInForce(Field key, Reading value) => valuesInForce.Contains((key, value.Exact, value.Term));

    /// <summary>The values that are not consumed, but for labels and the rows that a person has rejected.</summary>
    public List<BookedValue> ListOthers()
    {
        var others = new List<BookedValue>();
        void Consider(int line, string name, Reading reading, Row? row)
        {
            var field = FieldCatalog.ByStoredName.GetValueOrDefault(name);
            if (field is { Purpose: not FieldPurpose.Label } && !Has(line, field, reading))
            {
                others.Add(new BookedValue(line, field, reading, row));
            }
        }

        foreach (var line in book.Header)
        {
            Consider(line.Line, line.Key, line.Value, row: null);
        }

        foreach (var row in book.Rows.Where(row => !rows.Contains(row.Line) && !IsRejected(row)))
        {
            foreach (var (column, reading) in row.Cells)
            {
                Consider(row.Line, column, reading, row);
            }
        }

        return others;
    }

    private static bool IsRejected(Row row) => row.VerdictInForce() == Verdict.Rejected;

    private bool Has(int line, Field field, Reading reading) =>
        everywhere.Contains(field) || places.Contains((line, field)) || HasInForce(field, reading);
}
