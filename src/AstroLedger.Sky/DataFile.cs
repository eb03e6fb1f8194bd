using System.Globalization;
using System.Text;

namespace AstroLedger.Sky;

/// <summary>A file of reference data.</summary>
/// <param name="Name">What messages call it.</param>
public sealed record DataFile(string Path, string Name)
{
    /// <summary>A file that is shipped with the program, by its path below <c>data/</c>.</summary>
    public static DataFile Shipped(string name) => new(System.IO.Path.Combine(AppContext.BaseDirectory, "data", name), name);

    internal RefusalException Refuse(string cause) => new($"{Name}: {cause}.");

    /// <summary>The lines that are neither empty nor remarks.</summary>
    internal IEnumerable<DataLine> Lines()
    {
        using var reader = new StreamReader(Path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, bufferSize: 32_768);
        for (var number = 1; reader.ReadLine() is { } text; number++)
        {
            if (!text.StartsWith('#') && !string.IsNullOrWhiteSpace(text))
            {
                yield return new DataLine(this, number, text);
            }
        }
    }

    /// <summary>The rows of a plain CSV file that must begin with the given columns.</summary>
    public IEnumerable<(DataLine Line, string[] Fields)> Rows(params string[] columns)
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

/// <summary>A line of a <see cref="DataFile"/>, which names itself in a refusal.</summary>
public sealed record DataLine(DataFile File, int LineNumber, string Text)
{
    public RefusalException Refuse(string cause) => new($"{File.Name}:{LineNumber}: {cause}.");

    public double Number(ReadOnlySpan<char> field) =>
        double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw Refuse($"'{Spelling.Quotable(field.Trim().ToString())}' is not a number");
}
