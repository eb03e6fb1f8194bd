using System.Text.RegularExpressions;

namespace AstroLedger.Web;

/// <summary>Names a download for its subject, so that two of them can be told apart in a folder.</summary>
internal static partial class DownloadName
{
    /// <summary>A file's name may have 255 bytes, and a letter of another alphabet takes up to three.</summary>
    private const int LongestPart = 32;

    /// <summary>Joins the parts with hyphens, keeping only their letters and figures.</summary>
    /// <param name="extension">With its point.</param>
    /// <param name="parts">Any text, such as a station's name. Those that are null are left out.</param>
    public static string For(string extension, params string?[] parts)
    {
        var words = parts.OfType<string>().Select(Simplify).Where(part => part != "");
        return string.Join('-', words.DefaultIfEmpty("download")) + extension;
    }

    private static string Simplify(string text)
    {
        var plain = NeitherLettersNorFigures().Replace(text, "-").Trim('-');
        return plain[..Math.Min(plain.Length, LongestPart)].TrimEnd('-');
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex NeitherLettersNorFigures();
}
