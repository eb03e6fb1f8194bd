using PdfSharp.Drawing;
using static AstroLedger.FieldBooks.Paper;

namespace AstroLedger.FieldBooks;

/// <summary>Sets a table that fits across the page, a strip to a row.</summary>
internal sealed class TableStrips(SheetTable table, double[] widths)
{
    private const double Inset = 4;

    /// <summary>A table up to this height is not divided between pages, and nor is a row. A sum is kept whole if it fits a page.</summary>
    private const double Undivided = Height * 0.45;

    /// <summary>Bold type is the widest, and any row may be set in it.</summary>
    private static readonly Setting Setting = new(Strong.Width, Width - 2 * Inset, Gap);

    private readonly bool isSum = table.Rows.Any(row => row.Kind == RowKind.Correction);

    /// <summary>A sum is set closer, so that two of the longest fit on a page.</summary>
    private double Padding => isSum ? 0.7 : 1.6;

    private bool IsFacts => !table.Headings().Any();

    public static IEnumerable<Strip> Of(SheetTable table) =>
        Setting.Fit(table).SelectMany(part => new TableStrips(part.Table, part.Widths).Strips().Prepend(new Strip(8))).Skip(1);

    private List<Strip> Strips()
    {
        List<Strip> head =
        [
            .. table.Caption is null ? [] : Paragraph(table.Caption, Strong, Inset).Select(line => line.Kept()),
            .. table.Headings().SelectMany(row => Row(row, isHeading: true)).Select(row => row.Kept()),
        ];
        var rows = table.Rows.SelectMany(row => Row(row, isHeading: false)).ToList();
        var isWhole = isSum || rows.Sum(row => row.Height) <= Undivided;
        bool Keeps(int at) => at < rows.Count - 1 && (isWhole || at == 0 || at == rows.Count - 2);
        return [.. head, .. rows.Select((row, at) => row.Kept(when: Keeps(at)) with { Headings = head })];
    }

    private IEnumerable<Strip> Row(TableRow row, bool isHeading)
    {
        Lettering TypeOf(int column) => row.Kind switch
        {
            RowKind.Result => Strong,
            _ when isHeading || row.Kind == RowKind.LeftOut || (IsFacts && column == 0) => Quiet,
            _ => Plain,
        };
        var cells = row.Cells.Select((cell, at) => Setting.Wrap(cell, widths[at] - Setting.Indent(row, at))).ToList();
        var pieces = Enumerable.Range(0, cells.Max(cell => cell.Count)).Chunk((int)(Undivided / Plain.LineHeight));
        return pieces.Select(lines => new Strip(HeightOf(lines), (page, top) =>
        {
            if (row.Kind == RowKind.Result)
            {
                page.DrawRectangle(Tint, Left, top, Width, HeightOf(lines));
            }

            foreach (var (column, cell) in cells.Index())
            {
                foreach (var (at, text) in cell.Skip(lines[0]).Take(lines.Length).Index().Where(line => line.Item != ""))
                {
                    var type = TypeOf(column);
                    var indent = table.Columns[column].IsFigures ? widths[column] - type.Width(text) : Setting.Indent(row, column);
                    type.Draw(page, text, LeftOf(column) + indent, top + Padding + at * Plain.LineHeight);
                }
            }

            Underline(page, isHeading, top + HeightOf(lines));
        }));
    }

    private double HeightOf(int[] lines) => lines.Length * Plain.LineHeight + 2 * Padding;

    private void Underline(XGraphics page, bool isHeading, double bottom)
    {
        if (!IsFacts)
        {
            page.DrawLine(isHeading ? Rule : Hairline, Left, bottom - 0.25, Left + Width, bottom - 0.25);
        }
    }

    /// <summary>Spare room opens the gaps, but not so far that the eye loses the row. All facts share one tab stop.</summary>
    private double LeftOf(int column)
    {
        var spare = Width - 2 * Inset - widths.Sum() - Gap * (widths.Length - 1);
        var opening = IsFacts ? Math.Clamp(Width / 5 - widths[0], 0, spare) : Math.Min(spare / Math.Max(1, widths.Length - 1), 3 * Gap);
        return Left + Inset + widths.Take(column).Sum() + column * (Gap + opening);
    }
}
