using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Tables;

/// <summary>Reads the rows of one table.</summary>
/// <param name="isCallersColumn">Recognises the name of a column that the caller reads by itself.</param>
internal sealed class TableReader(
    Worksheet worksheet, Table table, Conventions conventions, Func<string, bool>? isCallersColumn = null)
{
    private readonly ReaderFindings findings = worksheet.Findings;
    private readonly CellReader cellReader = new(conventions);

    /// <param name="source">The table's rows in the worksheet. The first holds the names of the columns.</param>
    public List<Row> Read(IReadOnlyList<WorksheetRow> source)
    {
        if (source.Count == 0)
        {
            return [];
        }

        var layout = new ColumnLayout(source, table, findings, isCallersColumn);
        var valueRows = WithoutHeadings(source, layout.HeadingRowCount);
        var rows = new List<Row>();
        foreach (var valueRow in valueRows)
        {
            var row = findings.Try(valueRow.Line, () => ReadRow(valueRow, layout, rows.LastOrDefault()));

            // A row with no readings may still say something in the caller's column.
            if (row is not null && (row.Cells.Count > 0 || isCallersColumn is not null))
            {
                rows.Add(row);
            }
        }

        if (worksheet.IsCommaSeparated)
        {
            DecimalCommas.ReportShiftedFractions(source[0], valueRows, layout, findings);
        }

        return rows;
    }

    /// <summary>Leaves out the heading, which may be repeated at the top of each page.</summary>
    private static List<WorksheetRow> WithoutHeadings(IReadOnlyList<WorksheetRow> source, int headingRowCount)
    {
        var headings = source.Take(headingRowCount).Select(row => row.WrittenCells()).ToList();
        return [.. source.Skip(headingRowCount).Where(row => !headings.Exists(row.WrittenCells().SequenceEqual))];
    }

    private Row ReadRow(WorksheetRow source, ColumnLayout layout, Row? above)
    {
        RequireNoHeaderKey(source);
        RequireNoSurplusCell(source, layout);
        var cells = new Dictionary<string, Reading>(source.FilledColumns.Count);
        foreach (var column in layout.Columns)
        {
            if (findings.Try(source.Line, () => ReadCell(source, column, above)) is { } reading)
            {
                cells[column.Field.Name] = reading;
            }
        }

        var row = new Row(source.Line, table, cells);
        return layout.Find(Fields.Clock) is { } clock ? WithDateFromClock(row, source[clock.FirstPosition]) : row;
    }

    private static void RequireNoHeaderKey(WorksheetRow source)
    {
        if (source.FilledColumns[0] != 0 || source.WrittenCells() is not [var name, var value])
        {
            return;
        }

        if (value.Text.Any(char.IsAsciiDigit)
            && FieldCatalog.Find(name.Text, FieldPlaces.Header) is { } key
            && ValueKinds.Classify(key) != ValueKind.Text)
        {
            var advice = HeaderReader.AdviceOnChangingValue(key);
            throw new RefusalException($"{key} is a header key, and goes above the first table.{advice}");
        }
    }

    private static void RequireNoSurplusCell(WorksheetRow source, ColumnLayout layout)
    {
        if (source.FilledColumns.FindAll(position => !layout.IsNamed(position)) is [var surplus, ..]
            && !source[surplus].IsRemark)
        {
            throw DecimalCommas.SurplusCell(before: source[Math.Max(surplus - 1, 0)], source[surplus]);
        }
    }

    private Reading? ReadCell(WorksheetRow source, Column column, Row? above)
    {
        var cell = source[column.FirstPosition];
        if (!column.IsSplit && Words.IsDitto(cell.Text))
        {
            return above?.Cells.GetValueOrDefault(column.Field.Name)
                ?? throw new RefusalException("repeats the row above, which has none")
                    .About(column.Field.Name, cell.Text);
        }

        if (column.Field == Fields.Clock && Dates.SplitDateAndTime(cell.Text) is (_, var time))
        {
            return cellReader.Read(column.Heading, new Cell(time)) with { Written = cell.Text };
        }

        return column.Read(source, cellReader);
    }

    /// <summary>A clock's cell that holds a date as well gives the row its date.</summary>
    private Row WithDateFromClock(Row row, Cell clock)
    {
        var tableHasDates = Fields.Date.Places.HasFlag(Fields.PlaceOf(table));
        if (!tableHasDates || Dates.SplitDateAndTime(clock.Text) is not (var day, _))
        {
            return row;
        }

        var date = cellReader.Read(new Heading(Fields.Date), new Cell(day));
        if (!row.Cells.TryGetValue(Fields.Date.Name, out var ownDate))
        {
            return row.With(Fields.Date.Name, date);
        }

        if (!ownDate.SaysTheSameAs(date))
        {
            var message = $"The row has two dates, {ownDate.Term} and {date.Term}.";
            throw new RefusalException(message) { Field = Fields.Date.Name };
        }

        return row;
    }
}
