using System.Runtime.InteropServices;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;

namespace AstroLedger.Reduction.Sessions;

/// <summary>One value of a book, and its place there.</summary>
/// <param name="Row">Null for a line of the header.</param>
internal sealed record BookedValue(int Line, Field Field, Reading Reading, Row? Row);

/// <summary>The values of a book that have been counted as consumed by its reduction.</summary>
internal sealed class ConsumedInput(FieldBook book)
{
    private readonly Dictionary<Field, Use> uses = [];

    /// <summary>The rows of which every cell is consumed.</summary>
    private readonly HashSet<int> rows = [];

    public void AddEverywhere(params ReadOnlySpan<Field> fields)
    {
        foreach (var field in fields)
        {
            UseOf(field).IsEverywhere = true;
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

    public void Add(int line, Field field) => UseOf(field).AddLine(line);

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
            UseOf(field).AddValue(value);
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
    public bool HasAny(Field key) => uses.GetValueOrDefault(key) is { IsEverywhere: true } or { HasValues: true };

    public bool HasInForce(Field key, Reading value) => uses.GetValueOrDefault(key)?.HasValue(value) == true;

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
        uses.TryGetValue(field, out var use) && (use.IsEverywhere || use.HasLine(line) || use.HasValue(reading));

    private Use UseOf(Field field) => CollectionsMarshal.GetValueRefOrAddDefault(uses, field, out _) ??= new Use();

    /// <summary>Where one field is consumed.</summary>
    private sealed class Use
    {
        private HashSet<int>? lines;

        /// <summary>A key that can change is known by its value, as several rows may repeat the one in force.</summary>
        private HashSet<(long? Exact, string? Term)>? values;

        /// <summary>Most sights have the value of the one before in force.</summary>
        private Reading? lastValue;

        public bool IsEverywhere { get; set; }

        public bool HasValues => values is not null;

        public void AddLine(int line) => (lines ??= []).Add(line);

        public bool HasLine(int line) => lines?.Contains(line) == true;

        public void AddValue(Reading value)
        {
            if (!ReferenceEquals(value, lastValue))
            {
                (values ??= []).Add((value.Exact, value.Term));
                lastValue = value;
            }
        }

        public bool HasValue(Reading value) => values?.Contains((value.Exact, value.Term)) == true;
    }
}
