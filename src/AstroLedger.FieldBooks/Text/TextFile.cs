using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Text;

/// <summary>Turns the bytes of a file into text with composed accents, whose lines end in LF.</summary>
internal static partial class TextFile
{
    /// <summary>DOS and some instruments end a file with this character.</summary>
    private const char EndOfFile = '\x1A';

    private const char Undecodable = '\uFFFD';

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Decode(byte[] content, ReaderFindings findings)
    {
        // The reader follows a byte order mark, if there is one.
        using var reader = new StreamReader(new MemoryStream(content), UnmarkedEncoding(content));
        var whole = reader.ReadToEnd();
        var encoding = reader.CurrentEncoding;
        var text = whole.TrimEnd('\0', EndOfFile).Replace("\r\n", "\n").Replace('\r', '\n');
        RefuseLineWith('\0', text, "This is neither text nor a workbook, or it is damaged: it holds a zero byte.");
        FileLimits.Require(text.AsSpan().Count('\n'), FileLimits.TextLines, "lines");
        RequireShortLines(text);
        if (encoding is UTF8Encoding && !Utf8.IsValid(content))
        {
            const string Message =
                "The file is marked as UTF-8, but this line is not. Mend the line, and save the file as UTF-8.";
            RefuseLineWith(Undecodable, text, Message);
        }

        if (encoding.IsSingleByte)
        {
            findings.Note(
                "code-page",
                [],
                $"The file is not UTF-8, and was read as {encoding.WebName}. If names look wrong, save it as UTF-8.");
        }

        return Ascii.IsValid(text) ? text : Invisible().Replace(text, "").Normalize();
    }

    /// <summary>The encoding of a file that has no byte order mark.</summary>
    /// <remarks>
    /// The rule is fixed, since a ledger reads its stored originals again and must find the same names in them. A
    /// statistical detector has too few letters to go by in a field book, and reads "São João" as "Sćo Joćo".
    /// </remarks>
    private static Encoding UnmarkedEncoding(byte[] content)
    {
        var wideLineEnd = content.AsSpan().TrimEnd((byte)0).IndexOf("\n\0"u8);
        return content switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when wideLineEnd > 0 => wideLineEnd % 2 == 0 ? Encoding.Unicode : Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(content) => Encoding.UTF8,
            _ => Encoding.GetEncoding(IsCyrillic(content) ? "windows-1251" : "windows-1252"),
        };
    }

    /// <summary>Western accents stand beside ASCII letters, and Cyrillic letters beside their own kind.</summary>
    private static bool IsCyrillic(byte[] content)
    {
        const byte firstLetter = 0xC0;
        return Enumerable.Range(0, content.Length)
            .Where(index => content[index] >= firstLetter)
            .Sum(index => IsAsciiLetter(index - 1) || IsAsciiLetter(index + 1) ? -1 : 1) > 0;

        bool IsAsciiLetter(int index) => char.IsAsciiLetter((char)content.ElementAtOrDefault(index));
    }

    private static void RequireShortLines(ReadOnlySpan<char> text)
    {
        var line = 1;
        foreach (var range in text.Split('\n'))
        {
            FileLimits.Require(text[range].Length, FileLimits.LineLength, "characters in the line", line++);
        }
    }

    private static void RefuseLineWith(char sign, string text, string message)
    {
        var offset = text.IndexOf(sign);
        if (offset >= 0)
        {
            throw new BookException(line: text.AsSpan(0, offset).Count('\n') + 1, message);
        }
    }

    /// <summary>Byte order marks, soft hyphens, spaces and direction marks of no width, and non-characters.</summary>
    [GeneratedRegex(@"[\uFEFF\u00AD\u200B\u200E\u200F\u2060\uFFFE]")]
    private static partial Regex Invisible();
}
