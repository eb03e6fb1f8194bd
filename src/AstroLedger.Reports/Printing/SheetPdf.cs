using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using static AstroLedger.FieldBooks.Paper;

namespace AstroLedger.FieldBooks;

/// <summary>A computation sheet as a PDF file, on A4, with its typeface embedded.</summary>
/// <param name="Notes">What could not be printed as it is. The sheet says the same on its first page.</param>
public sealed record SheetPdf(byte[] Content, int Pages, IReadOnlyList<string> Notes)
{
    /// <summary>PDFsharp's fonts are shared by the whole process, and are not made for two threads.</summary>
    private static readonly Lock Turn = new();

    public static SheetPdf Write(ComputationSheet sheet)
    {
        lock (Turn)
        {
            var notes = NotesOn(sheet);
            using var document = new PdfDocument { Language = "en" };
            (document.Info.Title, document.Info.Subject, document.Info.Creator) = (sheet.Title, sheet.Reference, "AstroLedger");
            var pages = Paginate(sheet with { Warnings = [.. sheet.Warnings, .. notes] });
            foreach (var (at, (part, strips, bookmark)) in pages.Index())
            {
                var page = document.AddPage();
                page.Size = PageSize.A4;
                using var graphics = XGraphics.FromPdfPage(page);
                var top = Top;
                foreach (var strip in strips)
                {
                    strip.Draw?.Invoke(graphics, top);
                    top += strip.Height;
                }

                DrawFoot(graphics, part, $"Page {at + 1} of {pages.Count}");
                if (bookmark is not null && sheet.Annexes.Count > 0)
                {
                    document.Outlines.Add(bookmark, page);
                }
            }

            using var content = new MemoryStream();
            document.Save(content);
            return new(content.ToArray(), pages.Count, notes);
        }
    }

    private static List<(ComputationSheet Part, List<Strip> Strips, string? Bookmark)> Paginate(ComputationSheet sheet) =>
    [
        .. from part in sheet.Annexes.Prepend(sheet).Index()
           let kind = part.Index == 0 ? "Computation sheet" : $"Annex {part.Index}"
           let strips = SheetStrips.Of(part.Item, kind).ToList()
           let signed = part.Index == 0 ? [.. strips[..^1], strips[^1].Kept(), SheetStrips.Signatures()] : strips
           from page in Strip.Paginate(signed, Height).Index()
           select (part.Item, page.Item, page.Index == 0 ? $"{kind}: {part.Item.Subtitle}" : null),
    ];

    private static void DrawFoot(XGraphics page, ComputationSheet part, string number)
    {
        const double top = Top + Height + 14;
        var title = new Setting(Foot.Width, Width, Gap).Wrap(part.Title, Width * 0.4);
        page.DrawLine(Hairline, Left, top, Left + Width, top);
        Foot.Draw(page, $"{title[0]}{(title.Count > 1 ? "…" : "")}  ·  {part.Reference}", Left, top + 3);
        Foot.Draw(page, number, Left + Width - Foot.Width(number), top + 3);
    }

    private static List<string> NotesOn(ComputationSheet sheet)
    {
        var text = new StringWriter();
        SheetText.Write(text, sheet);
        var lacking = $"{text}".ReplaceLineEndings("").EnumerateRunes().Distinct().Where(Plain.Lacks).ToList();
        return lacking.Count == 0 ? [] :
        [
            $"The typeface lacks {lacking.Count} of the characters on this sheet. Each is printed as its Unicode number, "
                + $"such as {Lettering.StandIn(lacking[0])}.",
        ];
    }
}
