using System.Globalization;
using AstroLedger.Reports.Computation;

namespace AstroLedger.Reports.Printing;

/// <summary>A table that fits the width of the page, with the width of each of its columns.</summary>
internal sealed record FittedTable(SheetTable Table, double[] ColumnWidths);

/// <summary>Fits text and tables to a width, whether that is counted in points or in characters.</summary>
/// <param name="measure">Gives the width of a text.</param>
/// <param name="columnGap">The least space between two columns.</param>
internal sealed class TextFitter(Func<string, double> measure, double pageWidth, double columnGap)
{
    /// <summary>Allows for rounding, so that a text fits a column that was made exactly as wide.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A cell up to this width is never wrapped, so that figures and short texts stay on one line.</summary>
    private double WidestUnwrapped => Math.Floor(pageWidth / 5);

    /// <summary>Breaks text into lines at its spaces, and inside a word only if that is longer than a line.</summary>
    public List<string> Wrap(string text, double lineWidth) =>
        [.. SplitParagraphs(text).SelectMany(paragraph => WrapParagraph(paragraph, lineWidth))];

    /// <summary>The lines of each cell of a row.</summary>
    public List<List<string>> WrapCells(TableRow row, double[] columnWidths) =>
        [.. row.Cells.Select((cell, column) => Wrap(cell, columnWidths[column] - Indent(row, column)))];

    /// <summary>A table that is too wide for the page is split into parts that repeat its first column.</summary>
    public IEnumerable<FittedTable> Fit(SheetTable table)
    {
        var needs = table.Columns.Select((_, column) => MeasureColumn(table, column)).ToList();
        foreach (var (index, columns) in GroupColumns(needs).Index())
        {
            var caption = index == 0 ? table.Caption : $"{table.Caption ?? "The same rows"}, further columns";
            var part = table.WithOnlyColumns(columns) with { Caption = caption };
            yield return new FittedTable(part, ShareWidth(columns.ConvertAll(column => needs[column])));
        }
    }

    /// <summary>The name of a correction is indented under the value that it corrects.</summary>
    public double Indent(TableRow row, int column) => row.Kind == RowKind.Correction && column == 0 ? columnGap : 0;

    private static string[] SplitParagraphs(string text) =>
        text.ReplaceLineEndings("\n").Replace('\t', ' ').Split('\n');

    private static IEnumerable<string> SplitLetters(string word)
    {
        var letters = StringInfo.GetTextElementEnumerator(word);
        while (letters.MoveNext())
        {
            yield return letters.GetTextElement();
        }
    }

    private List<string> WrapParagraph(string paragraph, double lineWidth)
    {
        bool Fits(string text) => measure(text) <= lineWidth + Tolerance;
        if (Fits(paragraph))
        {
            return [paragraph];
        }

        List<string> lines = [""];
        foreach (var word in paragraph.Split(' '))
        {
            var separator = " ";
            foreach (var piece in Fits(word) ? [word] : SplitLetters(word))
            {
                if (lines[^1] == "")
                {
                    lines[^1] = piece;
                }
                else if (Fits(lines[^1] + separator + piece))
                {
                    lines[^1] += separator + piece;
                }
                else
                {
                    lines.Add(piece);
                }

                separator = "";
            }
        }

        return lines;
    }

    private ColumnNeed MeasureColumn(SheetTable table, int column)
    {
        var heading = table.Columns[column].Heading;
        var widestCell = table.Rows.Max(row => Indent(row, column) + SplitParagraphs(row.Cells[column]).Max(measure));
        var widestHeadingWord = heading.Split(' ').Max(measure);
        var least = Math.Min(Math.Max(widestHeadingWord, widestCell), WidestUnwrapped);
        var most = Math.Max(measure(heading), widestCell);
        return new ColumnNeed(least, Math.Max(least, most));
    }

    /// <summary>Puts as many columns in each part as fit at their least widths, after the first column.</summary>
    private List<List<int>> GroupColumns(List<ColumnNeed> needs)
    {
        List<List<int>> parts = [[0]];
        for (var column = 1; column < needs.Count; column++)
        {
            var usedWidth = parts[^1].Sum(earlier => needs[earlier].Least + columnGap);
            if (usedWidth + needs[column].Least > pageWidth)
            {
                parts.Add([0]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    /// <summary>Lowers one limit on all the widths until they fit, so that the widest columns give way first.</summary>
    private double[] ShareWidth(List<ColumnNeed> needs)
    {
        var allGaps = columnGap * (needs.Count - 1);
        return Enumerable.Range(0, (int)pageWidth + 1)
            .Reverse()
            .Select(limit => needs.Select(need => Math.Clamp(limit, need.Least, need.Most)).ToArray())
            .First(widths => widths.Sum() + allGaps <= pageWidth + Tolerance);
    }

    /// <param name="Least">The width below which the column is not squeezed.</param>
    /// <param name="Most">The width at which nothing in it is wrapped.</param>
    private sealed record ColumnNeed(double Least, double Most);
}
