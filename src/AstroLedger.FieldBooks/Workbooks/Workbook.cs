using System.Text;
using ExcelDataReader;

namespace AstroLedger.FieldBooks;

/// <summary>Reads the sheets of an <c>.xlsx</c> or <c>.xls</c> file. Formulas are never run: their stored values are taken.</summary>
internal static class Workbook
{
    /// <summary>The library hands over every cell of the rectangle in use, and one stray cell can make that vast.</summary>
    private const long MostArea = 60L * Limits.Cells;

    public static bool Recognises(byte[] content) => content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Read(byte[] content, string fileName)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (content[0] == 'P')
            {
                Package.Check(content);
            }
            else
            {
                CompoundFile.Check(content);
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content, writable: false));
            return Sheets(reader, fileName) is [_, ..] sheets ? sheets : [new Sheet(fileName, [])];
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new BookException(line: null, "The workbook has a password. Save a copy without one.");
        }
        catch (Exception fault) when (fault is not RefusalException)
        {
            // The library has no exception of its own for a damaged file: it fails however the damage leads it to.
            throw new BookException(line: null, "This is no workbook, or it is damaged. Save it again as .xlsx or CSV.");
        }
    }

    private static List<Sheet> Sheets(IExcelDataReader reader, string fileName)
    {
        SheetSize.Require(reader.ResultsCount <= Limits.Sheets, null, Limits.Sheets, "sheets");
        var (sheets, size, area) = (new List<Sheet>(), new SheetSize(), 0L);
        do
        {
            area += (long)reader.RowCount * Math.Max(reader.FieldCount, 10);
            if (area > MostArea)
            {
                throw new BookException(line: null, "The sheets reach too far. Delete the rows and columns beyond the book.");
            }

            sheets.Add(new Sheet($"{fileName}[{Spelling.Quotable(reader.Name)}]", Rows(reader, size)) { Tab = reader.Name });
        }
        while (reader.NextResult());

        sheets.RemoveAll(sheet => sheet.Rows.Count == 0);
        return sheets is [var only] ? [only with { Name = fileName }] : sheets;
    }

    private static List<SheetRow> Rows(IExcelDataReader reader, SheetSize size)
    {
        // A face or a set that is merged down several rows holds for each, but is stored in the first alone.
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        var carried = new Dictionary<int, (Cell Cell, int LastLine)>();
        var rows = new List<SheetRow>();
        size.StartSheet();
        for (var line = 1; reader.Read(); line++)
        {
            Cell Shown(int at) => carried.TryGetValue(at, out var above) && line <= above.LastLine ? above.Cell : Stored(reader, at);
            if (Enumerable.Range(0, reader.FieldCount).Any(at => !Stored(reader, at).IsEmpty)
                && size.Take(line, reader.FieldCount, Shown) is { } row)
            {
                rows.Add(row);
                foreach (var range in merged[line])
                {
                    carried[range.FromColumn] = (row[range.FromColumn], range.ToRow + 1);
                }
            }
        }

        return rows;
    }

    private static Cell Stored(IExcelDataReader reader, int at) =>
        reader.GetCellError(at) is not null ? new Cell("#ERROR!")
        : reader.GetValue(at) is { } value ? StoredValues.Spell(value, reader.GetNumberFormatString(at) ?? "")
        : Cell.Empty;
}
