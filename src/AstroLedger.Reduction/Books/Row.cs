namespace AstroLedger.Reduction;

/// <param name="Line">Its permanent number: its line in the file that it first came from, or the next free one.</param>
/// <param name="Cells">By column name. An empty cell is absent. They must not change once they are given.</param>
public sealed record Row(int Line, Table Table, IReadOnlyDictionary<string, Reading> Cells, Verdict Verdict = Verdict.None)
{
    /// <summary>The bits of its columns. A sight is asked for some forty and has few, so most answers need no search.</summary>
    private readonly ulong filled = BitsOf(Cells);

    public IReadOnlyDictionary<string, Reading> Cells { get; init => (field, filled) = (value, BitsOf(value)); } = Cells;

    public Verdict Verdict { get; init; } = Verdict;

    public Reading? Find(Field column) => (filled & column.Bit) != 0 && Cells.TryGetValue(column.Name, out var cell) ? cell : null;

    public bool Has(Field column) => Find(column) is not null;

    public T? Get<T>(Field<T> column)
        where T : struct => Find(column) is { } cell ? column.Value(cell) : null;

    public string? Text(Field column) => Find(column) is { } cell ? cell.Term ?? cell.Written : null;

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

    /// <summary>One of 64, which other columns may share.</summary>
    internal static ulong BitOf(string column) => 1UL << column.GetHashCode();

    private static ulong BitsOf(IReadOnlyDictionary<string, Reading> cells)
    {
        var bits = 0UL;
        foreach (var cell in cells)
        {
            bits |= BitOf(cell.Key);
        }

        return bits;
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
