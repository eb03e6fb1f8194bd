using System.Text.RegularExpressions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Printing;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using static AstroLedger.Reports.Tests.Computation.Composed;

namespace AstroLedger.Reports.Tests.Computation;

/// <summary>Another library reads each PDF back.</summary>
public sealed class PrintingTests
{
    [Fact]
    public void Cyrillic_and_Greek_names_and_the_signs_of_the_trade_print_in_an_embedded_typeface()
    {
        const string Names = "Пункт Ёлкіна Қазығұрт Λυκαβηττός ° ′ ″ ± − → ξ η √ Σ";
        var pdf = SheetPdf.Write(SheetWith(Names, new SheetNote(Names)));
        var page = Assert.Single(Pages(pdf));

        Assert.Empty(pdf.Notes);
        Assert.Contains(Names, page.Text);
        Assert.All(page.Letters, letter => Assert.Matches(@"^[A-Z]{6}\+Inter", letter.FontName));
        Assert.All(
            page.Letters.Where(letter => letter.Value != " "), letter => Assert.True(letter.BoundingBox.Width > 0));
    }

    [Fact]
    public void A_character_that_the_typeface_lacks_is_printed_as_its_number_and_the_sheet_says_so()
    {
        var pdf = SheetPdf.Write(SheetWith("Mount 東", new SheetNote("Seen through 🔭, left\u200Fright")));
        var text = Assert.Single(Pages(pdf)).Text;

        Assert.Contains("Mount [U+6771]", text);
        Assert.Contains("Seen through [U+1F52D], left[U+200F]right", text);
        Assert.StartsWith("The typeface lacks 3 of the characters", Assert.Single(pdf.Notes));
        Assert.Contains(pdf.Notes[0], text);
    }

    [Fact]
    public void Figures_stand_under_each_other()
    {
        var table = SheetTable.Create([">value"], [TableRow.Create("111°11′11.11″"), TableRow.Create("248°09′56.37″")]);
        var signs =
            Pages(SheetPdf.Write(SheetWith("Pillar", table)))[0].Letters.Where(letter => letter.Value == "°").ToList();

        Assert.Equal(signs[0].StartBaseLine.X, signs[1].StartBaseLine.X, 0.01);
    }

    [Fact]
    public void A_long_table_repeats_its_headings_on_numbered_pages()
    {
        var rows = Enumerable.Range(1, 150).Select(line => TableRow.Create($"<{line}>", "Polaris"));
        var pages = Pages(SheetPdf.Write(SheetWith("Pillar", SheetTable.Create([">line", "target"], rows, "Sights"))));

        Assert.Equal(4, pages.Count);
        Assert.All(pages, page => Assert.Contains("Sightslinetarget<", page.Text));
        Assert.All(pages, page => Assert.EndsWith($"Page {page.Number} of 4", page.Text));
        var printed = pages.SelectMany(page => Regex.Matches(page.Text, @"<\d+>")).Select(match => match.Value);
        Assert.Equal(rows.Select(row => row.Cells[0]), printed);
    }

    [Fact]
    public void Nothing_is_lost_or_overprinted_however_wide_a_table_or_long_a_cell()
    {
        string[] headings = ["line", .. Enumerable.Range(0, 30).Select(number => $">column {number}"), "remark"];
        var remark = string.Concat(Enumerable.Repeat("Ж\n", 150)) + new string('Щ', 700)
            + string.Concat(Enumerable.Repeat(" Юг", 300));
        var table =
            SheetTable.Create(headings, [TableRow.Create(["21", .. Enumerable.Repeat("359°59′59.99″", 30), remark])]);
        var sheet = SheetWith(new string('W', 200), table);
        var pages = Pages(SheetPdf.Write(sheet));
        var text = new StringWriter();
        SheetText.Write(text, sheet);

        foreach (var printed in new[] { string.Concat(pages.Select(page => page.Text)), $"{text}" })
        {
            Assert.Equal([30, 150, 700, 300], "°ЖЩЮ".Select(sign => printed.Count(letter => letter == sign)));
        }

        pages.ForEach(AssertTidy);
    }

    [Theory]
    [InlineData("samples/pillar-10/longitude.csv")]
    [InlineData("tests/cases/simulated/sextant-sun-run-5-blunder.csv")]
    public void The_PDF_holds_every_cell_of_the_sheet_within_its_margins(string path)
    {
        var sheet = SheetOf(path);
        var pdf = SheetPdf.Write(sheet);
        var text = string.Concat(Pages(pdf).Select(page => page.Text)).Replace(" ", "");

        Assert.Empty(pdf.Notes);
        Assert.All(
            sheet.Sections
                .SelectMany(section => sheet.Tables(section.Title))
                .SelectMany(table => table.Rows)
                .SelectMany(row => row.Cells),
            cell => Assert.Contains(cell.Replace(" ", ""), text));
        Pages(pdf).ForEach(AssertTidy);
    }

    [Fact]
    public void An_approval_is_shown_with_the_value_that_was_approved_and_a_stale_one_is_warned_of()
    {
        SheetApproval approval =
            new("Hill 1984", "Third order", Quantity.Azimuth("Hill"), 10.5, "Supervisor A", Then, IsStale: true);
        var sheet = SessionComposer.Compose(
            SessionOf(BookAt("samples/pillar-10/latitude.csv")), Basis with { Approvals = [approval] });

        Assert.Equal(
            ["Hill 1984", "Third order", "azimuth of Hill", "10°30′00.00″", "Supervisor A", "2031-05-04", "stale"],
            sheet.Tables("Approval").Single().Rows.Single().Cells);
        Assert.Contains("An approval is stale", Pages(SheetPdf.Write(sheet))[0].Text);
    }

    private static ComputationSheet SheetWith(string title, SheetBlock block) =>
        new(title, "latitude", "Session 3f2a", [new("Readings", [block])]);

    private static List<Page> Pages(SheetPdf pdf)
    {
        using var document = PdfDocument.Open(pdf.Content);
        Assert.Equal(pdf.Pages, document.NumberOfPages);
        return [.. document.GetPages()];
    }

    private static void AssertTidy(Page page)
    {
        Assert.All(page.Letters, letter =>
        {
            Assert.InRange(letter.StartBaseLine.X, 60, page.Width);
            Assert.InRange(letter.EndBaseLine.X, 0, page.Width - 39);
            Assert.InRange(letter.StartBaseLine.Y, 30, page.Height - 40);
        });
        foreach (var line in page.Letters.GroupBy(letter => Math.Round(letter.StartBaseLine.Y)))
        {
            var inOrder = line.OrderBy(letter => letter.StartBaseLine.X).ToList();
            Assert.All(
                inOrder.Zip(inOrder.Skip(1)),
                pair => Assert.True(pair.First.EndBaseLine.X <= pair.Second.StartBaseLine.X + 0.2));
        }
    }
}
