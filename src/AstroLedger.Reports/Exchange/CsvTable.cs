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
        var lines = rows.Select(FormatRow).Prepend(Csv.FormatLine(headings));
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Concat(lines))];
    }

    /// <summary>Writes the first of the layers, since a file holds one table.</summary>
    internal static async Task WriteAsync(
        IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations, Stream output)
    {
        await output.WriteAsync(Write(layers[0].TableHeadings, rows: []));
        await foreach (var row in stations.SelectMany(layers[0].TableRows))
        {
            await output.WriteAsync(Encoding.UTF8.GetBytes(FormatRow(row)));
        }
    }

    /// <summary>A further row, for a table that is too long to be held whole.</summary>
    internal static string FormatRow(object?[] row) =>
        Csv.FormatLine(row.Select(cell => cell is string text ? TextEscape.Escape(text) : $"{cell}"));
}
