using System.Globalization;

namespace AstroLedger.FieldBooks;

/// <summary>Fits text and tables to a width, whether that is counted in points or in characters.</summary>
/// <param name="measure">The width of a text.</param>
/// <param name="gap">The least between two columns.</param>
internal sealed class Setting(Func<string, double> measure, double width, double gap)
{
    /// <summary>Lines that break at spaces, and inside a word only where it is longer than a line.</summary>
    public List<string> Wrap(string text, double room)
    {
        var lines = new List<string>();
        bool Fits(string line) => measure(line) <= room + 1e-6;
        void Add(string piece, string joint)
        {
            if (Fits(lines[^1] + joint + piece) || lines[^1] == "")
            {
                lines[^1] += (lines[^1] == "" ? "" : joint) + piece;
            }
            else
            {
                lines.Add(piece);
            }
        }

        foreach (var paragraph in Paragraphs(text))
        {
            var isShort = Fits(paragraph);
            lines.Add(isShort ? paragraph : "");
            foreach (var word in isShort ? [] : paragraph.Split(' '))
            {
                foreach (var (at, piece) in (Fits(word) ? [word] : Letters(word)).Index())
                {
                    Add(piece, at == 0 ? " " : "");
                }
            }
        }

        return lines;
    }

    /// <summary>The table with the width of each column. One that is too wide goes on in further parts, under its first column.</summary>
    public IEnumerable<(SheetTable Table, double[] Widths)> Fit(SheetTable table)
    {
        var needs = table.Columns.Select((_, at) => NeedOf(table, at)).ToList();
        List<List<int>> parts = [[0]];
        for (var column = 1; column < needs.Count; column++)
        {
            if (parts[^1].Sum(at => needs[at].Least + gap) + needs[column].Least > width)
            {
                parts.Add([0]);
            }

            parts[^1].Add(column);
        }

        return parts.Select((part, at) => (
            new SheetTable(
                at == 0 ? table.Caption : $"{table.Caption ?? "The same rows"}, further columns",
                [.. part.Select(column => table.Columns[column])],
                [.. table.Rows.Select(row => row with { Cells = [.. part.Select(column => row.Cells[column])] })]),
            Share([.. part.Select(column => needs[column])])));
    }

    /// <summary>How far a cell is set in.</summary>
    public double Indent(TableRow row, int column) => row.Kind == RowKind.Correction && column == 0 ? gap : 0;

    private static string[] Paragraphs(string text) => text.ReplaceLineEndings("\n").Replace('\t', ' ').Split('\n');

    private static IEnumerable<string> Letters(string word)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    /// <summary>A figure or a short text is not wrapped, and a word is not broken, unless it would take much of the page.</summary>
    private (double Least, double Most) NeedOf(SheetTable table, int column)
    {
        var heading = table.Columns[column].Heading;
        var cells = table.Rows.Max(row => Indent(row, column) + Paragraphs(row.Cells[column]).Max(measure));
        var least = Math.Max(heading.Split(' ').Max(measure), cells);
        return (Math.Min(least, Math.Floor(width / 5)), Math.Max(measure(heading), cells));
    }

    /// <summary>The widest columns give way first.</summary>
    private double[] Share(List<(double Least, double Most)> needs)
    {
        double[] Under(double limit) => [.. needs.Select(need => Math.Clamp(limit, need.Least, Math.Max(need.Least, need.Most)))];
        return Enumerable.Range(0, (int)width + 1).Reverse().Select(limit => Under(limit))
            .First(widths => widths.Sum() + gap * (needs.Count - 1) <= width + 1e-6);
    }
}
