using PdfSharp.Drawing;

namespace AstroLedger.FieldBooks;

/// <summary>A band across the page that is never divided: a heading, a line of a note, a row of a table.</summary>
/// <param name="Draw">Given the page and the strip's top; null for a space, which is dropped at the top of a page.</param>
internal sealed record Strip(double Height, Action<XGraphics, double>? Draw = null)
{
    public bool KeepsWithNext { get; init; }

    /// <summary>What is repeated above it if it begins a page: its table's headings.</summary>
    public IReadOnlyList<Strip> Headings { get; init; } = [];

    public Strip Kept(bool when = true) => when ? this with { KeepsWithNext = true } : this;

    /// <summary>Fills pages in order. Strips that keep together go on to a new page, unless they would overfill that too.</summary>
    public static List<List<Strip>> Paginate(IReadOnlyList<Strip> strips, double pageHeight)
    {
        List<List<Strip>> pages = [[]];
        for (var at = 0; at < strips.Count; at++)
        {
            var (strip, used) = (strips[at], pages[^1].Sum(above => above.Height));
            var run = strip.Height;
            for (var next = at; next + 1 < strips.Count && strips[next].KeepsWithNext; next++)
            {
                run += strips[next + 1].Height;
            }

            var beginsRun = at == 0 || !strips[at - 1].KeepsWithNext;
            if (used + (beginsRun && run <= pageHeight ? run : strip.Height) > pageHeight)
            {
                pages.Add([.. strip.Headings]);
            }

            if (pages[^1].Count > 0 || strip.Draw is not null)
            {
                pages[^1].Add(strip);
            }
        }

        return [.. pages.Where(page => page.Count > 0)];
    }
}
