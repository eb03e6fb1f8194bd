using System.IO.Compression;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Testing;
using ClosedXML.Excel;

namespace AstroLedger.FieldBooks.Tests;

public class WorkbookTests
{
    internal static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return content.ToArray();
    }

    internal static IXLWorksheet Typed(XLWorkbook workbook, string name, string text)
    {
        var worksheet = workbook.AddWorksheet(name);
        worksheet.Cell(1, 1).InsertData(text.Split('\n').Select(line => line.Split(',')));
        return worksheet;
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Cells_that_became_dates_times_and_fractions_of_a_day_are_read_in_full(bool from1904) =>
        AssertSame(Read(Clean).Book, Read(Workbook(workbook =>
        {
            var worksheet = Typed(workbook.SetUse1904DateSystem(from1904), "Night", Clean);
            void Number(string cell, double value, string format) =>
                worksheet.Cell(cell).SetValue(value).Style.NumberFormat.Format = format;
            Number("B5", from1904 ? 29_379 : 30_841, "m/d/yy");
            Number("A11", 1, "0.00");
            Number("E12", 50_172.5 / 86_400, "mm:ss.0");
            Number("E13", 51_029.5 / 86_400, "General");
            Number("F12", Arcseconds(241, 41, 54.4) / 86_400, "[h]\"°\"mm\"'\"ss.0");
            Number("G12", Arcseconds(37, 39, 43.8) / 86_400, "h:mm:ss");
        })).Book);

    [Fact]
    public void An_xls_file_saved_by_LibreOffice_is_the_same_book() =>
        AssertSame(Read(Clean).Book, Read(File.ReadAllBytes(Repository.Case("workbooks/typed-cells.xls"))).Book);

    [Fact]
    public void Each_sheet_is_a_session_and_a_cover_is_passed_over_with_a_note()
    {
        var books = BookFiles.Read(Workbook(workbook =>
        {
            Typed(workbook, "Cover", "Season of 1984");
            Typed(workbook, "8 June", Clean);
            workbook.AddWorksheet("Sheet3");
            Typed(workbook, "9 June", Clean);
        }), "season.xlsx");
        Assert.Equal(["season.xlsx[8 June]", "season.xlsx[9 June]"], books.Select(book => book.Name));
        Assert.Equal("season.xlsx[Cover] holds no field book.", Assert.Single(books[0].Notes).Message);
        Assert.Equal([11, 12, 13], books[1].Book.Rows.Select(row => row.Line));
    }

    [Fact]
    public void The_faults_of_all_sheets_are_told_at_once() =>
        Assert.Matches(@"^book.csv\[A\]:4: latitude .*\nbook.csv\[B\]:12: vertical .*$", Refusal(Workbook(workbook =>
        {
            Typed(workbook, "A", Clean.Replace("57 29", "57 79"));
            Typed(workbook, "B", Clean.Replace("37 39", "37 79"));
        })));

    [Fact]
    public void A_face_merged_down_several_rows_holds_for_each() =>
        Assert.Equal([Face.Right, Face.Right, null], Read(Workbook(workbook =>
            Typed(workbook, "Night", "[sights]\ntarget,face\nSun,R\nSun\nSun").Range("B3:B4").Merge()))
                .Book.Rows.Select(row => row.Get(Fields.Face)));

    [Fact]
    public void A_percentage_is_what_the_cell_shows() =>
        Assert.Equal(60, Read(Workbook(workbook =>
            Typed(workbook, "Night", "humidity").Cell("B1").SetValue(0.6).Style.NumberFormat.Format =
                "0%")).Book.Get(Fields.Humidity));

    [Theory]
    [InlineData("stopwatch", 298 / 1440.0, "h:mm", "'4:58' is not a duration")]
    [InlineData("vertical", 45_424, "d-mmm", "is a date")]
    public void What_a_spreadsheet_misunderstood_is_refused(string column, double value, string format, string cause) =>
        Assert.Contains(cause, Refusal(Workbook(workbook =>
            Typed(workbook, "Night", $"[sights]\ntarget,{column}\nSun")
                .Cell("B3")
                .SetValue(value).Style.NumberFormat.Format = format)));

    [Fact]
    public void A_formula_that_has_no_value_is_not_an_empty_cell()
    {
        Assert.Contains(
            "no value",
            Refusal(Workbook(workbook => Typed(workbook, "Night", Clean).Cell("G12").FormulaA1 = "37+39/60")));
        Assert.Contains(
            ":12: ",
            Refusal(Workbook(workbook => Typed(workbook, "Night", Clean).Cell("G12").Value = XLError.DivisionByZero)));
        Assert.Contains(":12: ", Refusal(File.ReadAllBytes(Repository.Case("workbooks/error-cell.xls"))));
    }

    [Fact]
    public void A_small_zip_that_unpacks_beyond_the_limit_is_refused()
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            entry.Write(new byte[FileLimits.UnpackedBytes + 1]);
        }

        Assert.Contains("unpacks to more than 64 MB", Refusal(content.ToArray()));
    }

    [Fact]
    public void One_stray_cell_in_the_far_corner_is_refused_at_once() =>
        Assert.Contains(
            "reach too far",
            Refusal(Workbook(workbook => Typed(workbook, "Night", Clean).Cell("XFD1048576").Value = 1)));
}
