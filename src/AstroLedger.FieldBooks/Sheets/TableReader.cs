namespace AstroLedger.FieldBooks;

/// <summary>Reads the rows of one table.</summary>
/// <param name="ownColumn">Tells a column that the caller reads by itself.</param>
internal sealed class TableReader(Sheet sheet, Table table, Conventions conventions, Func<string, bool>? ownColumn = null)
{
    private readonly Margin margin = sheet.Margin;

    /// <param name="rows">The first holds the names of the columns.</param>
    public List<Row> Read(IReadOnlyList<SheetRow> rows)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var columns = new Columns(rows, table, margin, ownColumn);

        // A heading may be repeated at the top of each page.
        var headings = rows.Take(columns.HeadingRows).Select(heading => heading.From(0)).ToList();
        var values = rows.Skip(columns.HeadingRows).Where(row => !headings.Exists(row.From(0).SequenceEqual)).ToList();
        var read = new List<Row>();
        foreach (var row in values)
        {
            if (margin.Try(row.Line, () => Read(row, columns, read.LastOrDefault())) is { } found
                && (found.Cells.Count > 0 || ownColumn is not null))
            {
                read.Add(found);
            }
        }

        if (sheet.IsCommaSeparated)
        {
            SplitDecimals.Check(rows[0], values, columns, margin);
        }

        return read;
    }

    private Row Read(SheetRow row, Columns columns, Row? above)
    {
        if (row.From(0) is [var key, var value] && row.Filled[0] == 0 && value.Text.Any(char.IsAsciiDigit)
            && Fields.Find(key.Text, Places.Header) is { } misplaced && Kinds.Of(misplaced) != Kind.Text)
        {
            throw new RefusalException($"{misplaced} is a header key, and goes above the first table."
                + (misplaced.Places.HasFlag(Places.Sights) ? " A value that changes goes in a column of [sights]." : ""));
        }

        if (row.Filled.FindAll(at => !columns.Names(at)) is [var surplus, ..] && !row[surplus].IsRemark)
        {
            throw new RefusalException(HeaderReader.Surplus(row[Math.Max(surplus - 1, 0)], row[surplus]));
        }

        var cells = new Dictionary<string, Reading>(row.Filled.Count);
        foreach (var column in columns.All)
        {
            if (margin.Try(row.Line, () => Read(row, column, above)) is { } reading)
            {
                cells[column.Field.Name] = reading;
            }
        }

        return WithDateOfClock(new Row(row.Line, table, cells), row, columns);
    }

    private Reading? Read(SheetRow row, Column column, Row? above)
    {
        var cell = row[column.First];
        if (!column.IsSplit && Words.IsDitto(cell.Text))
        {
            return above?.Cells.GetValueOrDefault(column.Field.Name)
                ?? throw new RefusalException($"{column.Field} '{cell}' repeats the row above, which has none.");
        }

        return column.Field == Fields.Clock && Dates.Split(cell.Text) is (_, var time)
            ? conventions.Read(column.Heading, new Cell(time)) with { Written = cell.Text }
            : column.Read(row, conventions);
    }

    /// <summary>A clock cell that holds a date as well gives the row's date.</summary>
    private Row WithDateOfClock(Row read, SheetRow row, Columns columns)
    {
        if (columns.All.Find(column => column.Field == Fields.Clock) is not { } clock
            || Dates.Split(row[clock.First].Text) is not (var day, _) || !Fields.Date.Places.HasFlag(Fields.PlaceOf(table)))
        {
            return read;
        }

        var date = conventions.Read(new Heading(Fields.Date), new Cell(day));
        return !read.Cells.TryGetValue(Fields.Date.Name, out var other) || other.Means(date)
            ? read.With(Fields.Date.Name, other ?? date)
            : throw new RefusalException($"The row has two dates, {other.Term} and {date.Term}.");
    }
}
