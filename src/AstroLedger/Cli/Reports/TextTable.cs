namespace AstroLedger.Cli.Reports;

/// <summary>Plain text in columns. A column that is empty in every row is left out, with its heading.</summary>
/// <param name="headings">
/// A heading that begins with <c>&gt;</c> is that of a column of figures, which is aligned on the right. If all the
/// headings are empty, no line is written for them.
/// </param>
internal sealed class TextTable(params string[] headings)
{
    private const string ColumnGap = "  ";

    private readonly List<string[]> rows = [];

    public bool IsEmpty => rows.Count == 0;

    /// <summary>Lists names beside their values, leaving out those that have no value.</summary>
    public static TextTable FromFacts(params (string Name, string? Value)[] facts) =>
        facts.Where(fact => fact.Value is not null).Tabulate(["", ""], fact => [fact.Name, fact.Value]);

    /// <summary>Adds a row. Cells that are null or missing at its end are empty.</summary>
    public TextTable Add(params string?[] cells)
    {
        rows.Add([.. headings.Select((_, column) => OnOneLine(cells.ElementAtOrDefault(column) ?? ""))]);
        return this;
    }

    /// <summary>Writes the table, or a sentence in its place if it has no rows.</summary>
    public void WriteOrSay(TextWriter output, string ifEmpty)
    {
        if (IsEmpty)
        {
            output.WriteLine(ifEmpty);
        }
        else
        {
            WriteTo(output);
        }
    }

    public void WriteTo(TextWriter output, string indent = "")
    {
        if (IsEmpty)
        {
            return;
        }

        var titles = Array.ConvertAll(headings, heading => heading.TrimStart('>'));
        var lines = titles.All(title => title == "") ? rows : [titles, .. rows];
        var widths = headings.Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        var usedColumns = Enumerable.Range(0, headings.Length)
            .Where(column => rows.Exists(row => row[column] != ""))
            .ToList();
        foreach (var line in lines)
        {
            var cells = usedColumns.Select(column => Pad(line[column], column, widths[column]));
            output.WriteLine((indent + string.Join(ColumnGap, cells)).TrimEnd());
        }
    }

    private static string OnOneLine(string text) => text.ReplaceLineEndings(" ").Replace('\t', ' ');

    private string Pad(string text, int column, int width) =>
        headings[column].StartsWith('>') ? text.PadLeft(width) : text.PadRight(width);
}

internal static class TextTableExtensions
{
    /// <summary>Makes a table with a row for each item.</summary>
    /// <param name="headings">As for a <see cref="TextTable"/>.</param>
    public static TextTable Tabulate<T>(this IEnumerable<T> items, string[] headings, Func<T, string?[]> cells)
    {
        var table = new TextTable(headings);
        foreach (var item in items)
        {
            table.Add(cells(item));
        }

        return table;
    }

    /// <summary>Writes a table under its title, or nothing at all if it has no rows.</summary>
    public static void WriteSection(this TextWriter output, string title, TextTable table)
    {
        if (!table.IsEmpty)
        {
            output.WriteLine($"\n{title}");
            table.WriteTo(output, indent: "  ");
        }
    }
}
