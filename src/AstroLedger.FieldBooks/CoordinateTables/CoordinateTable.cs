using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Values;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.CoordinateTables;

/// <summary>One row of a table of coordinates.</summary>
/// <param name="Cells">By the names of their fields, with what holds for all rows where the row is silent.</param>
public sealed record CoordinateRow(int Line, IReadOnlyDictionary<string, Reading> Cells);

/// <summary>A table with the geodetic coordinates of a station, or of a mark, in each row.</summary>
/// <param name="Name">What a message puts before a line number.</param>
/// <param name="Notes">What was passed over.</param>
public sealed record CoordinateTable(string Name, IReadOnlyList<CoordinateRow> Rows, IReadOnlyList<Finding> Notes)
{
    /// <summary>A line above the headings has a key and a value, so that only headings name this many fields.</summary>
    private const int FewestHeadings = 3;

    /// <exception cref="BookException">It holds the problems of all the rows.</exception>
    public static CoordinateTable Read(NamedFile file)
    {
        var sheets = WorksheetFile.Read(file.Content, file.Name, hasOwnHeadings: true);
        var withTables = sheets.Where(sheet => FindHeadings(sheet) is not null).ToList();
        if (withTables is not [var worksheet, ..])
        {
            const string Message = "No table of coordinates was found. One has headings such as station, "
                + "geodetic latitude, geodetic longitude and datum, and then a station in each row.";
            throw new BookException([new Problem(null, Message)], file.Name);
        }

        foreach (var other in sheets.Except([worksheet]))
        {
            var why = withTables.Contains(other) ? "only a file's first table is read" : "it holds no coordinates";
            worksheet.Findings.Warn("sheet-passed-over", [], $"{other.Name} is passed over: {why}.");
        }

        var rows = ReadRows(worksheet, FindHeadings(worksheet)!);
        worksheet.Findings.ThrowIfRefused(worksheet.Name);
        return new CoordinateTable(worksheet.Name, rows, worksheet.Findings.Notes);
    }

    private static WorksheetRow? FindHeadings(Worksheet worksheet) => worksheet.Rows
        .Take(HeaderReader.MostRowsSearched)
        .FirstOrDefault(row => row.Cells.Count(IsHeading) >= FewestHeadings);

    private static bool IsHeading(Cell cell) => CoordinateColumns.Interpret(cell.Text) is not null;

    private static bool IsRemark(WorksheetRow row) => row.FilledColumns is [var only] && row[only].IsRemark;

    private static List<CoordinateRow> ReadRows(Worksheet worksheet, WorksheetRow headings)
    {
        var findings = worksheet.Findings;
        var above = worksheet.Rows.Where(row => row.Line < headings.Line && !IsRemark(row)).ToList();
        var below = worksheet.Rows.Where(row => row.Line > headings.Line && !IsRemark(row)).ToList();
        var cellReader = new CellReader(ConventionsReader.Read(worksheet, new Outline(above, [])));
        var common = ReadLinesAbove(above, cellReader, findings);
        var columns = CoordinateColumns.Read(headings, findings);
        if (below.Count == 0)
        {
            findings.Refuse(headings.Line, "There is no row below the headings.");
        }

        if (worksheet.RemarksLikeRows.Where(line => line > headings.Line).ToList() is [_, ..] remarks)
        {
            findings.Warn("rows-as-remarks", remarks,
                $"Rows that begin with # were passed over as remarks: {Figures.Runs(remarks)}.");
        }

        findings.ThrowIfRefused(worksheet.Name);
        var rows = new List<CoordinateRow>();
        var usualCells = Math.Max(headings.Cells.Count, below.Min(row => row.Cells.Count));
        int? mostCells = worksheet.IsCommaSeparated ? usualCells : null;
        WorksheetRow? previous = null;
        foreach (var written in below)
        {
            var row = WithoutDittos(written, previous);
            var cells = new Dictionary<string, Reading>(common);
            findings.Try(row.Line, () => RequireNoSurplus(row, headings, mostCells));
            foreach (var column in columns)
            {
                if (findings.Try(row.Line, () => column.Read(row, cellReader)) is { } reading)
                {
                    cells[column.Field.Name] = reading;
                }
            }

            rows.Add(new CoordinateRow(row.Line, cells));
            previous = row;
        }

        return rows;
    }

    /// <summary>A line such as <c>datum,ETRS89</c> holds for every row. Any other is taken for a title.</summary>
    private static Dictionary<string, Reading> ReadLinesAbove(
        List<WorksheetRow> above, CellReader cellReader, ReaderFindings findings)
    {
        var common = new Dictionary<string, Reading>();
        foreach (var row in above)
        {
            var cells = row.WrittenCells();
            if (cells is [var key, var value] && CoordinateColumns.Interpret(key.Text) is { } heading)
            {
                findings.Try(row.Line, () => common[heading.Field.Name] = cellReader.Read(heading, value));
            }
            else if (cells is [var first, _, ..] && Conventions.FindKey(first.Text) is null)
            {
                findings.Warn("line-unused", [row.Line], $"The line '{first}' above the headings is not used.");
            }
        }

        return common;
    }

    /// <summary>A ditto mark stands for the cell above it.</summary>
    private static WorksheetRow WithoutDittos(WorksheetRow row, WorksheetRow? above) => new(
        row.Line,
        [.. row.Cells.Select((cell, position) => Words.IsDitto(cell.Text) ? above?[position] ?? Cell.Empty : cell)]);

    /// <param name="mostCells">In a comma-separated file, a row's length if no decimal comma has split a value.</param>
    private static void RequireNoSurplus(WorksheetRow row, WorksheetRow headings, int? mostCells)
    {
        foreach (var position in row.FilledColumns.Where(position => headings[position].IsEmpty).Take(1))
        {
            if (!row[position].IsRemark)
            {
                throw DecimalCommas.SurplusCell(position == 0 ? Cell.Empty : row[position - 1], row[position]);
            }
        }

        if (row.Cells.Count > mostCells && row.Cells[^1].IsEmpty)
        {
            throw new RefusalException(
                "The row has more fields than there are headings. If a comma is a decimal one, write a point.");
        }
    }
}
