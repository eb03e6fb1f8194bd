using System.Text.RegularExpressions;
using CsvHelper;

namespace AstroLedger.FieldBooks;

/// <summary>Cuts text into rows and cells, at commas, semicolons or tabs. A quote inside a bare field is the seconds sign.</summary>
internal static partial class Csv
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <param name="isName">Knows the headings of a table that is not a field book.</param>
    public static Sheet Read(byte[] content, string fileName, Func<string, bool>? isName = null)
    {
        var margin = new Margin();
        var text = TextFile.Decode(content, margin);
        var lines = text.Split('\n');
        var separator = text.AsSpan().ContainsAny(Separators.AsSpan(1))
            ? Separator(lines, isName ?? (field => Vocabulary.Find(field, ~default(Places)) is not null))
            : Separators[0];

        // The parser would take a spreadsheet's #REF! in the first column for a remark, and drop the row.
        text = string.Join('\n', lines.Select(line =>
            Frame().IsMatch(line) ? "" : line.StartsWith('#') && new Cell(line.Split(separator)[0]).IsError ? " " + line : line));
        return new Sheet(fileName, Rows(text, separator, margin)) { IsCommaSeparated = separator == ',', Margin = margin };
    }

    private static List<SheetRow> Rows(string text, char separator, Margin margin)
    {
        using var reader = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            CommentPrefix = '#',
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = record =>
            {
                if (record.Reason == CsvMalformedReason.UnterminatedQuote
                    || (record.Reason == CsvMalformedReason.TextAfterClosingQuote && record.RawRecord.Contains('\n')))
                {
                    margin.Refuse((int)record.LineNumber, "A field begins with a quote that is not closed. Inside quotes, write \" twice.");
                }
            },
        });
        var (rows, size) = (new List<SheetRow>(), new SheetSize());
        while (reader.Read())
        {
            var line = (int)reader.LineNumber;
            if (size.Take(line, reader.FieldCount, at => new Cell(reader.GetString(at).Trim())) is { } row)
            {
                rows.Add(row);
                if (row.Cells.Exists(cell => HoldsRows(cell, separator)))
                {
                    margin.Warn("rows-in-quotes", [line], "A quoted field runs on over lines that look like rows. Is a quote astray?");
                }
            }
        }

        return rows;
    }

    private static bool HoldsRows(Cell cell, char separator) => cell.Text.Contains('\n')
        && cell.Text.Split('\n').Skip(1).Any(line => line.Split(separator).Skip(1).Count(field => field is not [' ', ..]) > 1);

    /// <summary>The sign that sets off the most known names. Counting signs would not do: decimal commas outnumber semicolons.</summary>
    private static char Separator(string[] lines, Func<string, bool> isName)
    {
        var sample = lines.Where(line => line.Length is > 0 and < 2000 && !line.TrimStart('"').StartsWith('#')).Take(200).ToList();
        return Separators.MaxBy(separator => sample.Where(line => line.Contains(separator)).SelectMany(line => line.Split(separator))
            .Count(field => isName(field.Trim(' ', '"'))));
    }

    /// <summary>Excel's hint at the separator, and the fence around text that was copied from a web page.</summary>
    [GeneratedRegex("^(\"?sep=.\"?|```[a-z]*) *$")]
    private static partial Regex Frame();
}
