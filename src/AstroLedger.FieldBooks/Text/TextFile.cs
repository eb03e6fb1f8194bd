using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace AstroLedger.FieldBooks;

/// <summary>Turns bytes into text whose lines end in LF, whatever system saved them.</summary>
internal static partial class TextFile
{
    /// <summary>Each combining accent, the letters that take it, and the same letters with it.</summary>
    private static readonly (char Accent, string Bare, string Accented)[] Accents =
    [
        ('\u0300', "aeiou", "àèìòù"), ('\u0301', "aeiouycnsz", "áéíóúýćńśź"), ('\u0302', "aeiou", "âêîôû"), ('\u0303', "ano", "ãñõ"),
        ('\u0304', "aeiou", "āēīōū"), ('\u0306', "agиу", "ăğйў"), ('\u0307', "ez", "ėż"), ('\u0308', "aeiouyеі", "äëïöüÿёї"),
        ('\u030A', "au", "åů"), ('\u030B', "ou", "őű"), ('\u030C', "cdenrstz", "čďěňřšťž"), ('\u0327', "cs", "çş"), ('\u0328', "ae", "ąę"),
    ];

    public static string Decode(byte[] content, Margin margin)
    {
        var text = Guess(content, margin).GetString(content).TrimEnd('\0', '\x1A').Replace("\r\n", "\n").Replace('\r', '\n');
        if (text.IndexOf('\0') is >= 0 and var at)
        {
            throw new BookException(LineAt(text, at), "This is neither text nor a workbook, or it is damaged: it holds a zero byte.");
        }

        // Empty rows are not counted later, but they cost memory too.
        SheetSize.Require(text.AsSpan().Count('\n') <= 20 * Limits.Rows, null, 20 * Limits.Rows, "lines");
        return Ascii.IsValid(text) ? text : Accented().Replace(Invisible().Replace(text, ""), Composed);
    }

    public static int LineAt(string text, int offset) => text.AsSpan(0, offset).Count('\n') + 1;

    private static Encoding Guess(byte[] content, Margin margin) => content switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when content.AsSpan().IndexOf("\n\0"u8) is > 0 and var at && at + 2 < content.AsSpan().TrimEnd((byte)0).Length =>
            at % 2 == 0 ? Encoding.Unicode : Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(content) => Encoding.UTF8,
        [0xEF, 0xBB, 0xBF, ..] => throw new BookException(
            Encoding.UTF8.GetString(content) is var text ? LineAt(text, text.IndexOf('\uFFFD')) : null,
            "The file is marked as UTF-8, but this line is not. Mend the line, and save the file as UTF-8."),
        _ => WindowsCodePage(content, margin),
    };

    /// <summary>Western accents stand among ASCII letters, and Cyrillic letters among their own kind.</summary>
    private static Encoding WindowsCodePage(byte[] content, Margin margin)
    {
        bool IsAsciiLetter(int at) => at >= 0 && at < content.Length && char.IsAsciiLetter((char)content[at]);
        var cyrillicLead = Enumerable.Range(0, content.Length)
            .Where(at => content[at] >= 0xC0)
            .Sum(at => IsAsciiLetter(at - 1) || IsAsciiLetter(at + 1) ? -1 : 1);
        var page = cyrillicLead > 0 ? 1251 : 1252;
        if (content.Any(code => code >= 0xC0))
        {
            margin.Note("code-page", [], $"The file is not UTF-8, and was read as Windows-{page}. If names look wrong, save it as UTF-8.");
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(page)!;
    }

    /// <summary>macOS stores й as two characters. <see cref="string.Normalize()"/> needs ICU, which the program runs without.</summary>
    private static string Composed(Match pair)
    {
        var letter = pair.Value[0];
        var (_, bare, accented) = Array.Find(Accents, entry => entry.Accent == pair.Value[1]);
        return bare?.IndexOf(char.ToLowerInvariant(letter)) is >= 0 and { } at
            ? $"{(char.IsUpper(letter) ? char.ToUpperInvariant(accented[at]) : accented[at])}"
            : pair.Value;
    }

    /// <summary>Byte order marks, soft hyphens, and spaces and direction marks of no width.</summary>
    [GeneratedRegex(@"[\uFEFF\u00AD\u200B\u200E\u200F\u2060]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"\p{L}[\u0300-\u0328]")]
    private static partial Regex Accented();
}
