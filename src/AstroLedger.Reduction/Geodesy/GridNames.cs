using System.Text.RegularExpressions;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The ways of naming a grid: a built-in zone, a code, a name for PROJ, or WKT or a file of it.</summary>
public static partial class GridNames
{
    public const int LongestWkt = 20_000;
    private const int LongestName = 200;

    /// <summary>Whether a text is meant as a zone of UTM or Gauss-Krüger, rightly written or not.</summary>
    public static bool IsZone(string text) => MapGrid.IsNamedBy(text);

    /// <summary>Whether a text begins as a definition in well-known text does.</summary>
    public static bool IsWkt(string text) => WktStart().IsMatch(text);

    public static bool IsFile(string text) =>
        text.EndsWith(".wkt", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase);

    /// <summary>The code in its standard spelling, if the text is one, as <c>epsg 27700</c> is.</summary>
    public static string? AsCode(string text) =>
        CodePattern().Match(text) is { Success: true, Groups: var groups }
            ? $"{groups["authority"].Value.ToUpperInvariant()}:{groups["code"].Value}"
            : null;

    /// <summary>The spelling that is stored. Only PROJ can say whether a name or a code is that of a grid.</summary>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the text.</exception>
    public static string Standardise(string text)
    {
        if (IsZone(text))
        {
            return MapGrid.Parse(text).ToString();
        }

        var oneLine = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var longest = IsWkt(oneLine) ? LongestWkt : LongestName;
        if (oneLine.Length > longest)
        {
            throw new RefusalException($"is longer than {longest:N0} characters");
        }

        return oneLine.Any(char.IsControl)
            ? throw new RefusalException("holds a control character")
            : AsCode(oneLine) ?? oneLine;
    }

    [GeneratedRegex(@"^\s*[A-Z_]{4,20}\s*[\[(]\s*(""|SOURCECRS)", RegexOptions.IgnoreCase)]
    private static partial Regex WktStart();

    [GeneratedRegex(
        @"^(?:(?<authority>EPSG|ESRI)[\s:]*(?<code>[0-9]{1,9})|(?<authority>[A-Z_0-9]{2,12}):(?<code>[\w.]{1,40}))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex CodePattern();
}
