namespace AstroLedger.FieldBooks;

/// <summary>What the heading of a table says each position holds.</summary>
internal sealed class Columns
{
    private readonly List<Column> columns = [];
    private readonly HashSet<int> named = [];

    /// <param name="rows">The heading, perhaps a row of units, and the values.</param>
    /// <param name="ownColumn">Tells a column that the caller reads by itself.</param>
    public Columns(IReadOnlyList<SheetRow> rows, Table table, Margin margin, Func<string, bool>? ownColumn = null)
    {
        var (names, place) = (rows[0], Fields.PlaceOf(table));
        var units = rows.Count > 1 && IsRowOfUnits(rows[1], names) ? rows[1] : new SheetRow(0, []);
        HeadingRows = units.Line == 0 ? 1 : 2;
        foreach (var at in names.Filled.Union(units.Filled).Order())
        {
            named.Add(at);
            if (!names[at].IsRemark && ownColumn?.Invoke(names[at].Text) != true)
            {
                margin.Try(names.Line, () => Add(at, HeadingAt(at, names[at], units[at] == names[at] ? Cell.Empty : units[at], place)));
            }
        }

        foreach (var column in columns.Where(column => SpansThree(column, rows.Skip(HeadingRows))))
        {
            column.TryAdd(column.First + 1, column.Heading with { Unit = "min" });
            column.TryAdd(column.First + 2, column.Heading with { Unit = "sec" });
            named.UnionWith(column.Positions);
        }
    }

    public int HeadingRows { get; }

    public List<Column> All => columns;

    public bool Names(int position) => named.Contains(position);

    private Heading HeadingAt(int at, Cell name, Cell unit, Places place)
    {
        // A column with no name, or named "min" or "sec" alone, is part of the one to its left.
        var left = columns.Find(column => column.Positions.Contains(at - 1)) is { } neighbour ? new Heading(neighbour.Field) : null;
        var heading = Heading.Find(name.Text, place)
            ?? (name.IsEmpty ? left : Heading.PlaceOf(name.Text) > 0 ? left?.In(name.Text) : null)
            ?? throw new RefusalException(
                $"'{(name.IsEmpty ? unit : name)}' is not a column of this table.{Vocabulary.Suggest(name.Text, place)}"
                + " To have a column passed over, begin its name with #.");
        return unit.IsEmpty ? heading : heading.In(unit.Text) ?? throw new RefusalException($"'{unit}' is not a unit of {heading.Field}.");
    }

    private void Add(int at, Heading heading)
    {
        if (columns.Find(column => column.Field == heading.Field) is not { } earlier)
        {
            columns.Add(new Column(at, heading));
        }
        else if (!earlier.TryAdd(at, heading))
        {
            throw new RefusalException($"Two columns hold the {heading.Field}: numbers {earlier.First + 1} and {at + 1}.");
        }
    }

    /// <summary>A name merged over three columns is saved as that name and two empty cells.</summary>
    private bool SpansThree(Column column, IEnumerable<SheetRow> rows) =>
        !column.IsSplit && column.Heading.Kind is Kind.Angle or Kind.Clock && !Names(column.First + 1) && !Names(column.First + 2)
        && rows.Select(row => Enumerable.Range(column.First, 3).Count(at => !row[at].IsEmpty)).Where(count => count > 0).ToList()
            is [_, ..] counts
        && counts.All(count => count == 3);

    private static bool IsRowOfUnits(SheetRow row, SheetRow names) =>
        row.Filled.All(at => row[at] == names[at] || IsUnit(row[at].Text, names[at].Text));

    private static bool IsUnit(string text, string name) =>
        Heading.Find(name, ~Places.Header) is { } heading ? heading.In(text) is not null : Heading.PlaceOf(text) is not null;
}
