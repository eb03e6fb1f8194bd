using System.Globalization;

namespace AstroLedger.Sky;

/// <summary>A file of reference data.</summary>
/// <param name="Name">What messages call it.</param>
public sealed record DataFile(string Path, string Name)
{
    /// <summary>A file that is shipped with the program, by its path below <c>data/</c>.</summary>
    public static DataFile Shipped(string name) => new(System.IO.Path.Combine(AppContext.BaseDirectory, "data", name), name);

    internal RefusalException Refuse(string cause) => new($"{Name}: {cause}.");

    /// <summary>The lines that are neither empty nor remarks.</summary>
    internal IEnumerable<DataLine> Lines() =>
        File.ReadLines(Path)
            .Select((text, index) => new DataLine(this, index + 1, text))
            .Where(line => !line.Text.StartsWith('#') && !string.IsNullOrWhiteSpace(line.Text));

    /// <summary>The rows of a plain CSV file that must begin with the given columns.</summary>
    internal IEnumerable<(DataLine Line, string[] Fields)> Rows(params string[] columns)
    {
        var width = 0;
        foreach (var line in Lines())
        {
            var fields = line.Text.Split(',', StringSplitOptions.TrimEntries);
            if (width == 0)
            {
                width = fields.Take(columns.Length).SequenceEqual(columns, StringComparer.OrdinalIgnoreCase)
                    ? fields.Length
                    : throw line.Refuse($"the columns must begin with {string.Join(',', columns)}");
            }
            else
            {
                yield return (line, fields.Length == width ? fields : throw line.Refuse($"it has {fields.Length} fields, not {width}"));
            }
        }
    }
}

internal readonly record struct DataLine(DataFile File, int LineNumber, string Text)
{
    public RefusalException Refuse(string cause) => new($"{File.Name}:{LineNumber}: {cause}.");

    public double Number(ReadOnlySpan<char> field) =>
        double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw Refuse($"'{Spelling.Quotable(field.Trim().ToString())}' is not a number");
}
