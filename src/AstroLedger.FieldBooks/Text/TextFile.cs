using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using UtfUnknown;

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
        var encoding = FindEncoding(content);
        var text = encoding.GetString(content).TrimEnd('\0', EndOfFile).Replace("\r\n", "\n").Replace('\r', '\n');
        RefuseLineWith('\0', text, "This is neither text nor a workbook, or it is damaged: it holds a zero byte.");
        FileLimits.Require(text.AsSpan().Count('\n'), FileLimits.TextLines, "lines");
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

    /// <summary>
    /// The detector is asked only about files that are not plain Unicode. It takes UTF-8 with a single accent, such as
    /// "Tromsø", for a code page, and it knows UTF-16 only by a byte order mark.
    /// </summary>
    private static Encoding FindEncoding(byte[] content) => content switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(content) => Encoding.UTF8,
        _ => Detect(content),
    };

    private static Encoding Detect(byte[] content)
    {
        // The detector is made for prose, and takes the figures of 37°39' for Chinese. So it is shown only the words.
        var words = FiguresAndSeparators().Split(Encoding.Latin1.GetString(content)).Distinct();
        var detected = CharsetDetector.DetectFromBytes(Encoding.Latin1.GetBytes(string.Join(' ', words))).Detected;
        if (detected?.Encoding is not { } encoding || !(detected.HasBOM || encoding.IsSingleByte))
        {
            throw new BookException(
                line: null,
                "This is neither text nor a workbook, or its encoding is in doubt. If it is text, save it as UTF-8.");
        }

        return encoding;
    }

    private static void RefuseLineWith(char sign, string text, string message)
    {
        var offset = text.IndexOf(sign);
        if (offset >= 0)
        {
            throw new BookException(line: text.AsSpan(0, offset).Count('\n') + 1, message);
        }
    }

    [GeneratedRegex(@"[0-9,;\t\n ]+")]
    private static partial Regex FiguresAndSeparators();

    /// <summary>Byte order marks, soft hyphens, spaces and direction marks of no width, and non-characters.</summary>
    [GeneratedRegex(@"[\uFEFF\u00AD\u200B\u200E\u200F\u2060\uFFFE]")]
    private static partial Regex Invisible();
}
