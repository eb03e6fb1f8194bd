using PdfSharp.Drawing;
using static AstroLedger.Reports.Printing.PageStyle;

namespace AstroLedger.Reports.Printing;

/// <summary>
/// A horizontal band of a page that is never divided, such as a heading, a line of a note or a row of a table. A sheet
/// is laid out as one column of bands, which is then cut into pages.
/// </summary>
/// <param name="Draw">Draws it, given the page and the band's top. It is null for a <see cref="Space"/>.</param>
internal sealed record Band(double Height, Action<XGraphics, double>? Draw)
{
    /// <summary>Whether it must be on the same page as the band below it.</summary>
    public bool KeepsWithNext { get; init; }

    /// <summary>Its table's caption and headings, which are repeated above it if it begins a page.</summary>
    public IReadOnlyList<Band> Headings { get; init; } = [];

    /// <summary>An empty band, which is dropped at the top of a page.</summary>
    public static Band Space(double height) => new(height, Draw: null);

    public static Band Rule(XPen pen) => new(pen.Width, (page, top) => page.DrawLine(pen, Left, top, Right, top));

    /// <summary>A band for each line of the text, all kept on one page.</summary>
    /// <param name="indent">The space that is left on each side.</param>
    public static List<Band> Paragraph(string text, TextStyle style, double indent = 0)
    {
        Band ToBand(string line) => new(style.LineHeight, (page, top) => style.Draw(page, line, Left + indent, top));
        var lines = new TextFitter(style.Measure, Width, ColumnGap).Wrap(text, Width - 2 * indent);
        return [.. lines.Select((line, index) => ToBand(line).KeptWithNext(when: index < lines.Count - 1))];
    }

    /// <summary>Fills pages in order. Bands that keep together go to a new page, unless none can hold them.</summary>
    public static List<List<Band>> Paginate(IReadOnlyList<Band> bands, double pageHeight)
    {
        List<List<Band>> pages = [[]];
        foreach (var (index, band) in bands.Index())
        {
            var beginsGroup = index == 0 || !bands[index - 1].KeepsWithNext;
            var groupHeight = beginsGroup ? HeightOfGroup(bands, index) : band.Height;
            var neededHeight = groupHeight <= pageHeight ? groupHeight : band.Height;
            var usedHeight = pages[^1].Sum(above => above.Height);
            if (usedHeight + neededHeight > pageHeight)
            {
                pages.Add([.. band.Headings]);
            }

            var isSpaceAtTop = pages[^1].Count == 0 && band.Draw is null;
            if (!isSpaceAtTop)
            {
                pages[^1].Add(band);
            }
        }

        return pages.FindAll(page => page.Count > 0);
    }

    public Band KeptWithNext(bool when = true) => when ? this with { KeepsWithNext = true } : this;

    /// <summary>The height of a band together with those below that it keeps with.</summary>
    private static double HeightOfGroup(IReadOnlyList<Band> bands, int first)
    {
        var height = bands[first].Height;
        for (var index = first; index + 1 < bands.Count && bands[index].KeepsWithNext; index++)
        {
            height += bands[index + 1].Height;
        }

        return height;
    }
}
