namespace AstroLedger.FieldBooks;

/// <summary>A computation sheet as plain text in columns.</summary>
public static class SheetText
{
    private const int Width = 118;
    private const int Gap = 2;
    private static readonly Setting Setting = new(text => text.Length, Width, Gap);

    public static void Write(TextWriter output, ComputationSheet sheet)
    {
        Write(output, sheet, "Computation sheet");
        foreach (var (at, annex) in sheet.Annexes.Index())
        {
            output.WriteLine($"\n{new string('=', Width + Gap)}");
            Write(output, annex, $"Annex {at + 1}");
        }
    }

    private static void Write(TextWriter output, ComputationSheet sheet, string kind)
    {
        output.WriteLine($"{kind}: {sheet.Title}\n{sheet.Subtitle}\n{sheet.Reference}");
        foreach (var warning in sheet.Warnings)
        {
            output.WriteLine($"\n! {warning}");
        }

        foreach (var (number, section) in sheet.Sections.Index())
        {
            output.WriteLine($"\n{number + 1}. {section.Title}");
            foreach (var line in section.Blocks.SelectMany(block => Lines(block).Prepend("")).Skip(1))
            {
                output.WriteLine($"  {line}".TrimEnd());
            }
        }
    }

    private static IEnumerable<string> Lines(SheetBlock block) => block switch
    {
        SheetNote note => Setting.Wrap(note.Text, Width),
        SheetFacts facts => Lines(facts.AsTable()),
        _ => Setting.Fit((SheetTable)block).SelectMany(part => Lines(part.Table, part.Widths).Prepend("")).Skip(1),
    };

    private static IEnumerable<string> Lines(SheetTable table, double[] widths)
    {
        IEnumerable<string> OfRow(TableRow row)
        {
            var cells = row.Cells.Select((cell, at) => Setting.Wrap(cell, widths[at] - Setting.Indent(row, at))).ToList();
            string Padded(string text, int at) => table.Columns[at].IsFigures
                ? text.PadLeft((int)widths[at])
                : (new string(' ', (int)Setting.Indent(row, at)) + text).PadRight((int)widths[at]);
            return Enumerable.Range(0, cells.Max(cell => cell.Count)).Select(
                line => string.Join(new string(' ', Gap), cells.Select((cell, at) => Padded(cell.ElementAtOrDefault(line) ?? "", at))));
        }

        var caption = table.Caption is null ? [] : Setting.Wrap(table.Caption, Width);
        return [.. caption, .. table.Headings().Concat(table.Rows).SelectMany(OfRow)];
    }
}
