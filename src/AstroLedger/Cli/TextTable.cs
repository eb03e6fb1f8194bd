namespace AstroLedger.Cli;

/// <summary>Plain text in columns. A column that is empty in every row is left out, with its heading.</summary>
/// <param name="headings">One that begins with <c>&gt;</c> is set to the right, as figures are. All may be empty.</param>
internal sealed class TextTable(params string[] headings)
{
    private readonly List<string[]> rows = [];

    public bool IsEmpty => rows.Count == 0;

    /// <summary>Names beside their values, without those that have none.</summary>
    public static TextTable OfFacts(params (string Name, string? Value)[] facts)
    {
        var table = new TextTable("", "");
        foreach (var (name, value) in facts)
        {
            table = value is null ? table : table.Add(name, value);
        }

        return table;
    }

    public TextTable Add(params string?[] cells)
    {
        rows.Add([.. headings.Select((_, column) => (cells.ElementAtOrDefault(column) ?? "").ReplaceLineEndings(" ").Replace('\t', ' '))]);
        return this;
    }

    public void WriteOrSay(TextWriter output, string ifEmpty)
    {
        WriteTo(output);
        if (IsEmpty)
        {
            output.WriteLine(ifEmpty);
        }
    }

    public void WriteTo(TextWriter output, string indent = "")
    {
        string[] titles = [.. headings.Select(heading => heading.TrimStart('>'))];
        var lines = IsEmpty || titles.All(title => title == "") ? rows : [titles, .. rows];
        var columns = Enumerable.Range(0, headings.Length)
            .Where(column => rows.Any(row => row[column] != ""))
            .Select(column => new { At = column, Width = lines.Max(line => line[column].Length) })
            .ToList();
        foreach (var line in lines)
        {
            var cells = columns.Select(column =>
                headings[column.At].StartsWith('>') ? line[column.At].PadLeft(column.Width) : line[column.At].PadRight(column.Width));
            output.WriteLine((indent + string.Join("  ", cells)).TrimEnd());
        }
    }
}

internal static class TextTables
{
    /// <param name="headings">As for a <see cref="TextTable"/>.</param>
    public static TextTable Tabulate<T>(this IEnumerable<T> items, string[] headings, Func<T, string?[]> cells) =>
        items.Aggregate(new TextTable(headings), (table, item) => table.Add(cells(item)));

    /// <summary>A table under its title, or nothing where it has no rows.</summary>
    public static void Section(this TextWriter output, string title, TextTable table)
    {
        if (!table.IsEmpty)
        {
            output.WriteLine($"\n{title}");
            table.WriteTo(output, "  ");
        }
    }
}
