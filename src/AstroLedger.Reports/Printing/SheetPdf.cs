using System.IO.Compression;
using AstroLedger.Reports.Computation;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using static AstroLedger.Reports.Printing.PageStyle;

namespace AstroLedger.Reports.Printing;

/// <summary>A computation sheet as a PDF file, on A4, with its typeface embedded.</summary>
/// <param name="Notes">What could not be printed as it is. The sheet says the same on its first page.</param>
public sealed record SheetPdf(byte[] Content, int Pages, IReadOnlyList<string> Notes)
{
    private const double FooterRuleLevel = Top + Height + 14;
    private const double FooterTextTop = FooterRuleLevel + 3;
    private const double FooterTitleWidth = Width * 0.4;

    /// <summary>PDFsharp's fonts are shared by the whole process, and are not safe for two threads.</summary>
    private static readonly Lock FontLock = new();

    public static SheetPdf Write(ComputationSheet sheet)
    {
        lock (FontLock)
        {
            var notes = NoteUnprintableCharacters(sheet);
            var pages = Paginate(sheet with { Warnings = [.. sheet.Warnings, .. notes] });
            using var document = new PdfDocument { Language = "en" };

            // PDFsharp's own compression leaves out the checksum that ends a zlib stream.
            document.Options.NoCompression = true;
            document.Options.CompressContentStreams = false;
            document.Info.Title = sheet.Title;
            document.Info.Subject = sheet.Reference;
            document.Info.Creator = "AstroLedger";
            foreach (var (index, page) in pages.Index())
            {
                var pdfPage = document.AddPage();
                pdfPage.Size = PageSize.A4;
                DrawPage(pdfPage, page, $"Page {index + 1} of {pages.Count}");
                Compress(pdfPage);
                if (page.Bookmark is not null && sheet.Annexes.Count > 0)
                {
                    document.Outlines.Add(page.Bookmark, pdfPage);
                }
            }

            using var content = new MemoryStream();
            document.Save(content);
            return new SheetPdf(content.ToArray(), pages.Count, notes);
        }
    }

    private static List<PageContent> Paginate(ComputationSheet sheet) =>
    [
        .. Paginate(sheet, sheet.Kind, isSigned: !sheet.IsSummary),
        .. sheet.Annexes.SelectMany((annex, index) => Paginate(annex, $"Annex {index + 1}", isSigned: false)),
    ];

    private static IEnumerable<PageContent> Paginate(ComputationSheet sheet, string kind, bool isSigned)
    {
        var bands = SheetLayout.LayOut(sheet, kind);
        if (isSigned)
        {
            // Signatures must not stand alone on a page.
            bands[^1] = bands[^1].KeptWithNext();
            bands.Add(SheetLayout.Signatures());
        }

        var bookmark = $"{kind}: {sheet.Subtitle}";
        return Band.Paginate(bands, Height)
            .Select((bandsOfPage, index) => new PageContent(sheet, bandsOfPage, index == 0 ? bookmark : null));
    }

    private static void DrawPage(PdfPage pdfPage, PageContent page, string pageNumber)
    {
        using var graphics = XGraphics.FromPdfPage(pdfPage);
        var top = Top;
        foreach (var band in page.Bands)
        {
            band.Draw?.Invoke(graphics, top);
            top += band.Height;
        }

        graphics.DrawLine(Hairline, Left, FooterRuleLevel, Right, FooterRuleLevel);
        FooterText.Draw(graphics, $"{Shorten(page.Sheet.Title)}  ·  {page.Sheet.Reference}", Left, FooterTextTop);
        FooterText.DrawEndingAt(graphics, pageNumber, Right, FooterTextTop);
    }

    private static void Compress(PdfPage page)
    {
        foreach (var content in page.Contents)
        {
            using var compressed = new MemoryStream();
            using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
            {
                zlib.Write(content.Stream.Value);
            }

            content.Stream.Value = compressed.ToArray();
            content.Elements.SetName("/Filter", "/FlateDecode");
        }
    }

    private static string Shorten(string title)
    {
        var lines = new TextFitter(FooterText.Measure, Width, ColumnGap).Wrap(title, FooterTitleWidth);
        return lines.Count > 1 ? lines[0] + "…" : lines[0];
    }

    private static List<string> NoteUnprintableCharacters(ComputationSheet sheet)
    {
        var text = new StringWriter();
        SheetText.Write(text, sheet);
        var characters = text.ToString().ReplaceLineEndings("").EnumerateRunes().Distinct();
        var unprintable = characters.Where(PlainText.CannotPrint).ToList();
        if (unprintable.Count == 0)
        {
            return [];
        }

        return
        [
            $"The typeface lacks {unprintable.Count} of the characters on this sheet. "
            + $"Each is printed as its Unicode number, such as {TextStyle.Placeholder(unprintable[0])}.",
        ];
    }

    /// <param name="Sheet">The main sheet or the annex that the page belongs to.</param>
    /// <param name="Bookmark">The entry in the document's outline, for the first page of a sheet.</param>
    private sealed record PageContent(ComputationSheet Sheet, List<Band> Bands, string? Bookmark);
}
