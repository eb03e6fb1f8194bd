using System.Text;
using AstroLedger.FieldBooks.Text;
using AstroLedger.FieldBooks.Values;

namespace AstroLedger.Reports.Exchange;

/// <summary>Writes a table as a CSV file that a spreadsheet opens safely.</summary>
public static class CsvTable
{
    /// <summary>
    /// The file is UTF-8 with a byte order mark, without which a spreadsheet garbles other alphabets. Text that starts
    /// like a formula gets an apostrophe, but a number keeps its sign.
    /// </summary>
    public static byte[] Write(IEnumerable<string> headings, IEnumerable<object?[]> rows)
    {
        static string Spell(object? cell) => cell is string text ? TextEscape.Escape(text) : $"{cell}";
        var lines = rows.Select(row => row.Select(Spell)).Prepend(headings).Select(Csv.FormatLine);
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Concat(lines))];
    }
}
