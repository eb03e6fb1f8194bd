using System.Text.RegularExpressions;
using AstroLedger.FieldBooks;

[assembly: Offers(typeof(LeicaGsi))]

namespace AstroLedger.FieldBooks;

/// <summary>
/// Leica's GSI-8 and GSI-16. A line is a block of words: six characters of index and flags, a sign, and 8 characters of
/// data, or 16 where the line begins with a star. Each angle names its own unit.
/// </summary>
internal sealed partial class LeicaGsi() : InstrumentFormat("Leica GSI")
{
    public override bool Recognises(string start) => FirstWord().IsMatch(start);

    public override void Read(RawFile file)
    {
        var (margin, unread, codes) = (file.Margin, new List<int>(), new List<int>());
        file.ForEach(line =>
        {
            var words = Block(line.Text);
            if (words.ContainsKey("21") || words.ContainsKey("22"))
            {
                file.Add(PointingOf(line.Number, words));
            }
            else
            {
                (file.HasPointings && (words.ContainsKey("41") || words.ContainsKey("84")) ? codes : unread).Add(line.Number);
            }
        });

        if (unread.Count > 0)
        {
            margin.Note("no-angles", unread, "Blocks without a circle reading were passed over.");
        }

        if (codes.Count > 0)
        {
            margin.Warn("another-station", codes, "A code or station block stands among the pointings. If it begins another station, "
                + "choose one station's lines with --lines.");
        }
    }

    private static Dictionary<string, Word> Block(string line)
    {
        var (text, length) = line is ['*', .. var rest] ? (rest.TrimEnd(), 23) : (line.TrimEnd(), 15);
        var words = new Dictionary<string, Word>();
        for (var at = 0; at < text.Length; at += length + 1)
        {
            var word = text[at..Math.Min(at + length + 1, text.Length)].PadRight(length + 1);
            if (word[^1] != ' ' || word[6] is not ('+' or '-') || (word[^2] == ' ' && word[0] == '2'))
            {
                throw new RefusalException($"'{Spelling.Quotable(word.Trim())}' is not a GSI word of {length} characters.");
            }

            // The index has three figures, except where the rest of the word's head is a block number.
            var index = word[..2] is "11" or "41" || !char.IsAsciiDigit(word[2]) ? word[..2] : word[..3];
            if (!words.TryAdd(index, new Word(index, word[5], word[6] == '-', word[7..^1])) && index is "11" or "21" or "22")
            {
                throw new RefusalException($"The block holds word {index} twice.");
            }
        }

        return words;
    }

    private static RawPointing PointingOf(int line, Dictionary<string, Word> words)
    {
        string? Figures(string index) => words.GetValueOrDefault(index)?.Figures()[^8..];
        var (day, seconds, minute) = (Figures("17"), Figures("18"), Figures("19"));
        var (time, monthAndDay, year) = (Figures("560"), Figures("561"), Figures("562"));

        // Word 19 alone is the time to the minute, which is of no use for a body.
        var clock = (seconds, minute) is ({ } s, { } m) ? $"{m[4..6]}:{m[6..]}:{s[2..4]}.{s[4..7]}"
            : time is null ? null : $"{time[2..4]}:{time[4..6]}:{time[6..]}";
        var date = day is not null ? $"{day[4..]}-{day[2..4]}-{day[..2]}"
            : (seconds, minute) is ({ } y, { } d) ? $"{(y[0] >= '8' ? 19 : 20)}{y[..2]}-{d[..2]}-{d[2..4]}"
            : monthAndDay is not null && year is not null ? $"{year[4..]}-{monthAndDay[2..4]}-{monthAndDay[4..6]}" : null;
        return RawPointing.Of(
            line,
            words.GetValueOrDefault("11")?.Data.TrimStart('0').Trim().PadLeft(1, '0')
                ?? throw new RefusalException("The block names no point (word 11)."),
            (Fields.Horizontal, words.GetValueOrDefault("21")?.Angle(Fields.Horizontal)),
            (Fields.Vertical, words.GetValueOrDefault("22")?.Angle(Fields.Vertical)),
            (Fields.Clock, clock is null ? null : Fields.Clock.Read(clock)),
            (Fields.Date, date is null ? null : Fields.Date.Read(date)));
    }

    [GeneratedRegex(@"^\*?[0-9]{2}[0-9.]{4}[-+]\S{8}")]
    private static partial Regex FirstWord();

    private sealed record Word(string Index, char Unit, bool IsNegative, string Data)
    {
        public string Figures() =>
            Data.All(char.IsAsciiDigit) ? Data : throw new RefusalException($"Word {Index} is not a number.");

        public Reading? Angle(Field circle)
        {
            var number = IsNegative ? -decimal.Parse(Figures()) : decimal.Parse(Figures());
            return Unit switch
            {
                '2' => Circle(circle, $"{number / 100_000:0.00000}", CircleUnit.Gon),
                '3' => Circle(circle, $"{number / 100_000:0.00000}", CircleUnit.Degrees),
                '4' => Circle(circle, $"{number / 100_000:0.00000}", CircleUnit.Packed),
                '5' => Circle(circle, $"{number / 10_000}", CircleUnit.Mils),
                _ => throw new RefusalException($"The unit of word {Index} is not one of an angle."),
            };
        }
    }
}
