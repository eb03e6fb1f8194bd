using System.Text;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace AstroLedger.FieldBooks.Workbooks;

/// <summary>
/// Reads the worksheets of an <c>.xlsx</c> or <c>.xls</c> file. Formulas are never run: their stored values are taken.
/// </summary>
internal static class Workbook
{
    /// <summary>The library yields every cell of the rectangle in use, which one stray cell can make vast.</summary>
    private const long MostCellsInRectangles = 60L * FileLimits.Cells;

    /// <summary>Even an empty row takes about as long to read as this many cells.</summary>
    private const int LeastCellsPerRow = 10;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static ReadOnlySpan<byte> XlsxSignature => "PK\x03\x04"u8;

    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Recognises(ReadOnlySpan<byte> content) =>
        content.StartsWith(XlsxSignature) || content.StartsWith(XlsSignature);

    /// <summary>The worksheets that are not empty. If all are, the result is one empty worksheet.</summary>
    public static List<Worksheet> Read(byte[] content, string fileName)
    {
        try
        {
            RequireSound(content);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content, writable: false));
            var worksheets = ReadWorksheets(reader, fileName).FindAll(worksheet => worksheet.Rows.Count > 0);
            return worksheets switch
            {
                [] => [new Worksheet(fileName, [])],
                [var only] => [only with { Name = fileName }],
                _ => worksheets,
            };
        }
        catch (InvalidPasswordException)
        {
            throw new BookException(line: null, "The workbook has a password. Save a copy without one.");
        }
        catch (Exception fault) when (fault is not RefusalException)
        {
            // The library has no exception of its own for a damaged file, and may throw any.
            throw new BookException(
                line: null, "This is no workbook, or it is damaged. Save it again as .xlsx or CSV.");
        }
    }

    private static void RequireSound(byte[] content)
    {
        if (content.AsSpan().StartsWith(XlsxSignature))
        {
            new XlsxCheck(content).RequireSound();
        }
        else
        {
            new XlsCheck(content).RequireSound();
        }
    }

    private static List<Worksheet> ReadWorksheets(IExcelDataReader reader, string fileName)
    {
        FileLimits.Require(reader.ResultsCount, FileLimits.Worksheets, "sheets");
        var worksheets = new List<Worksheet>();
        var counter = new RowCounter();
        var cellsInRectangles = 0L;
        do
        {
            cellsInRectangles += (long)reader.RowCount * Math.Max(reader.FieldCount, LeastCellsPerRow);
            if (cellsInRectangles > MostCellsInRectangles)
            {
                throw new BookException(
                    line: null, "The sheets reach too far. Delete the rows and columns beyond the book.");
            }

            var name = $"{fileName}[{Spelling.Quotable(reader.Name)}]";
            worksheets.Add(new Worksheet(name, ReadRows(reader, counter)) { Tab = reader.Name });
        }
        while (reader.NextResult());

        return worksheets;
    }

    private static List<WorksheetRow> ReadRows(IExcelDataReader reader, RowCounter counter)
    {
        // A face or a set that is merged down several rows holds for each of them, but is stored only in the first.
        var mergesByFirstLine = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow + 1);
        var mergedByColumn = new Dictionary<int, (Cell Cell, int LastLine)>();
        var rows = new List<WorksheetRow>();
        counter.StartWorksheet();
        for (var line = 1; reader.Read(); line++)
        {
            Cell ShownCell(int column) => mergedByColumn.TryGetValue(column, out var merged) && line <= merged.LastLine
                ? merged.Cell
                : StoredCell(reader, column);

            var isEmpty = Enumerable.Range(0, reader.FieldCount).All(column => StoredCell(reader, column).IsEmpty);
            if (isEmpty || counter.Admit(line, reader.FieldCount, ShownCell) is not { } row)
            {
                continue;
            }

            rows.Add(row);
            foreach (var range in mergesByFirstLine[line])
            {
                mergedByColumn[range.FromColumn] = (row[range.FromColumn], LastLine: range.ToRow + 1);
            }
        }

        return rows;
    }

    private static Cell StoredCell(IExcelDataReader reader, int column)
    {
        if (reader.GetCellError(column) is not null)
        {
            return new Cell("#ERROR!");
        }

        return reader.GetValue(column) is { } value
            ? StoredValues.ToCell(value, reader.GetNumberFormatString(column) ?? "")
            : Cell.Empty;
    }
}
