using CsvHelper;

namespace AstroLedger.FieldBooks;

internal static class Csv
{
    public static IEnumerable<(int Line, string[] Cells)> Read(string text)
    {
        var options = new CsvReaderOptions { Separator = ',', HasHeader = false, CommentPrefix = '#', TrackLineNumbers = true };
        using var reader = CsvReader.FromText(text, options);
        while (reader.Read())
        {
            yield return ((int)reader.LineNumber, [.. Enumerable.Range(0, reader.FieldCount).Select(at => reader.GetString(at).Trim())]);
        }
    }
}
