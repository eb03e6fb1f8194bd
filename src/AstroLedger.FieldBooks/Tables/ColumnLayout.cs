using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>What each position in the rows of a table holds, according to the table's heading.</summary>
internal sealed class ColumnLayout
{
    private readonly List<Column> columns = [];
    private readonly HashSet<int> namedPositions = [];

    /// <param name="rows">The names of the columns, perhaps a row of units, and then the values.</param>
    /// <param name="isCallersColumn">Recognises the name of a column that the caller reads by itself.</param>
    public ColumnLayout(
        IReadOnlyList<WorksheetRow> rows, Table table, ReaderFindings findings, Func<string, bool>? isCallersColumn)
    {
        var names = rows[0];
        var hasUnits = rows.Count > 1 && IsRowOfUnits(rows[1], names);
        var units = hasUnits ? rows[1] : new WorksheetRow(Line: 0, []);
        HeadingRowCount = hasUnits ? 2 : 1;
        foreach (var position in names.FilledColumns.Union(units.FilledColumns).Order())
        {
            namedPositions.Add(position);
            var name = names[position];
            if (name.IsRemark || isCallersColumn?.Invoke(name.Text) == true)
            {
                continue;
            }

            // A name that is merged down over the row of units appears in both rows.
            var unit = units[position] == name ? Cell.Empty : units[position];
            findings.Try(names.Line, () => Add(position, ReadHeading(position, name, unit, Fields.PlaceOf(table))));
        }

        foreach (var column in columns.Where(column => IsMergedOverThree(column, rows.Skip(HeadingRowCount))))
        {
            column.TryAddPart(column.FirstPosition + 1, column.Heading with { Unit = "min" });
            column.TryAddPart(column.FirstPosition + 2, column.Heading with { Unit = "sec" });
            namedPositions.UnionWith(column.Positions);
        }
    }

    public int HeadingRowCount { get; }

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Whether the heading accounts for a position, even if only as a column that is passed over.</summary>
    public bool IsNamed(int position) => namedPositions.Contains(position);

    public Column? Find(Field field) => columns.Find(column => column.Field == field);

    private Heading ReadHeading(int position, Cell name, Cell unit, FieldPlaces places)
    {
        var heading = Heading.TryParse(name.Text, places) ?? ContinueColumnOnLeft(position, name);
        if (heading is null)
        {
            throw new RefusalException(
                $"'{(name.IsEmpty ? unit : name)}' is not a column of this table."
                + Vocabulary.Suggest(name.Text, places)
                + " To have a column passed over, begin its name with #.");
        }

        if (unit.IsEmpty)
        {
            return heading;
        }

        return heading.TryWithUnit(unit.Text)
            ?? throw new RefusalException($"'{unit}' is not a unit of {heading.Field}.") { Field = heading.Field.Name };
    }

    /// <summary>A position with no name, or named only "min" or "sec", is part of the column to its left.</summary>
    private Heading? ContinueColumnOnLeft(int position, Cell name)
    {
        if (columns.Find(column => column.Positions.Contains(position - 1)) is not { } left)
        {
            return null;
        }

        var heading = new Heading(left.Field);
        if (name.IsEmpty)
        {
            return heading;
        }

        var place = SexagesimalUnits.FindPlace(name.Text);
        return place is SexagesimalPlace.Minutes or SexagesimalPlace.Seconds ? heading.TryWithUnit(name.Text) : null;
    }

    private void Add(int position, Heading heading)
    {
        if (Find(heading.Field) is not { } earlier)
        {
            columns.Add(new Column(position, heading));
        }
        else if (!earlier.TryAddPart(position, heading))
        {
            var numbers = $"{earlier.FirstPosition + 1} and {position + 1}";
            throw new RefusalException($"Two columns hold the {heading.Field}: numbers {numbers}.")
            {
                Field = heading.Field.Name,
            };
        }
    }

    /// <summary>
    /// A name that is merged over three positions is saved as that name and two empty cells. It is taken for one if
    /// every row fills either all three positions or none.
    /// </summary>
    private bool IsMergedOverThree(Column column, IEnumerable<WorksheetRow> rows)
    {
        var first = column.FirstPosition;
        var canBeSplit = !column.IsSplit && column.Heading.Kind is ValueKind.Angle or ValueKind.Clock;
        if (!canBeSplit || IsNamed(first + 1) || IsNamed(first + 2))
        {
            return false;
        }

        var filledCounts = rows
            .Select(row => Enumerable.Range(first, 3).Count(position => !row[position].IsEmpty))
            .Where(count => count > 0)
            .ToList();
        return filledCounts.Count > 0 && filledCounts.TrueForAll(count => count == 3);
    }

    private static bool IsRowOfUnits(WorksheetRow row, WorksheetRow names) =>
        row.FilledColumns.All(position => row[position] == names[position] || IsUnit(row[position], names[position]));

    private static bool IsUnit(Cell cell, Cell name) => Heading.TryParse(name.Text, ~FieldPlaces.Header) is { } heading
        ? heading.TryWithUnit(cell.Text) is not null
        : SexagesimalUnits.FindPlace(cell.Text) is not null;
}
