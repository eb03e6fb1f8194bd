using AstroLedger.FieldBooks.Writing;
using AstroLedger.Reduction.Books;
using AstroLedger.Testing;
using ClosedXML.Excel;

namespace AstroLedger.FieldBooks.Tests;

public class WriterTests
{
    public static TheoryData<string> AllMethods => [.. MethodNames.All];

    [Fact]
    public void A_plain_book_is_written_as_it_was_typed() =>
        Assert.Equal(Clean + "\n", BookWriter.ToCsv(Read(Clean).Book));

    [Fact]
    public void Every_worked_and_simulated_book_reads_back_the_same()
    {
        string[] folders = [Repository.Case("geodetic"), Repository.Case("simulated")];
        Assert.All(
            folders.SelectMany(folder => Directory.GetFiles(folder, "*.csv")),
            path => AssertReadsBack(Read(File.ReadAllBytes(path)).Book));
    }

    [Theory]
    [InlineData(
        "angles;packed\ndate order;day first\ndate;03/04/2024\nlatitude;57,2905 "
            + "S\n[sights]\ntarget;vertical\nСолнце;117.39438")]
    [InlineData(
        "pressure (mmHg);736,5\nheight;1,250 km\n[sights]\ntarget;Hz (gon);stopwatch (min);temp (F)\nSun;100;2,5;41")]
    [InlineData(
        "[sights]\ntarget,clock,face\nSun,1:56:12.5 PM,II\nSun,0.580700231481481,кл\nSun,2016-12-31 23:59:60.5")]
    [InlineData("clock rate;+4,0s/h\n[almanac]\nbody;ut;ra h;ra m;ra s\nSun;8 June 1984 11:59 PM;5;04;12,5")]
    public void A_value_that_leant_on_its_file_is_written_so_that_it_stands_alone(string text) =>
        AssertReadsBack(Read(text).Book);

    [Theory]
    [InlineData("=1+1")]
    [InlineData("@SUM(A1)")]
    [InlineData("-")]
    [InlineData("#4")]
    [InlineData("[sights]")]
    [InlineData("'=1+1")]
    public void Text_that_starts_like_a_formula_or_a_remark_stays_text(string text)
    {
        var book =
            new FieldBook([], [new Row(1, Table.Sights, new Dictionary<string, Reading> { ["set"] = new(text) })]);
        Assert.EndsWith($"\n'{text}\n", BookWriter.ToCsv(book));
        AssertReadsBack(book);
    }

    [Fact]
    public void A_rejected_sight_is_written_with_its_verdict()
    {
        var text = BookWriter.ToCsv(Read(Clean).Book.WithRow(12, row => row with { Verdict = Verdict.Rejected }));
        Assert.Equal(
            [Verdict.None, Verdict.Rejected, Verdict.None], Read(text).Book.Rows.Select(row => row.VerdictInForce()));
    }

    [Theory, MemberData(nameof(AllMethods))]
    public void A_blank_template_is_a_book_of_its_method_alone(string method)
    {
        var template = new BookTemplate(method);
        Assert.All([Bytes(template.ToCsv()), template.ToWorkbook()], content =>
        {
            AssertSame(Read($"method,{method}").Book, Read(content).Book);
            Assert.Empty(Read(content).Notes);
        });
    }

    [Fact]
    public void A_template_workbook_takes_what_is_typed_as_text()
    {
        using var workbook = new XLWorkbook(new MemoryStream(new BookTemplate("position", sextant: true).ToWorkbook()));
        var worksheet = workbook.Worksheet(1);
        Assert.All(["B5", "C200"], cell => Assert.Equal("@", worksheet.Cell(cell).Style.NumberFormat.Format));
    }

    internal static void AssertReadsBack(FieldBook book) => AssertSame(book, Read(BookWriter.ToCsv(book)).Book);
}
