using System.Text.RegularExpressions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// One line of a GSI file. It is a row of words, each with six characters of index and flags, a sign, and 8 characters
/// of data, or 16 if the line begins with a star. The index says what a word holds, and each angle names its own unit.
/// </summary>
internal sealed partial class GsiBlock
{
    private const string PointIndex = "11";
    private const string HorizontalIndex = "21";
    private const string VerticalIndex = "22";
    private const string CodeIndex = "41";
    private const string StationEastingIndex = "84";

    // The words of date and time, with the meaning of their last eight figures.
    private const string DateIndex = "17"; // DDMMYYYY
    private const string YearAndSecondsIndex = "18"; // YYSSsss0
    private const string DayAndMinuteIndex = "19"; // MMDDhhmm
    private const string TimeIndex = "560"; // 00hhmmss
    private const string MonthAndDayIndex = "561"; // 00MMDD00
    private const string YearIndex = "562"; // 0000YYYY

    private const int UnitOffset = 5;
    private const int SignOffset = 6;
    private const int DataOffset = 7;

    private static readonly string[] ReadIndexes =
    [
        PointIndex, HorizontalIndex, VerticalIndex,
        DateIndex, YearAndSecondsIndex, DayAndMinuteIndex, TimeIndex, MonthAndDayIndex, YearIndex,
    ];

    private readonly Dictionary<string, Word> words = [];

    public GsiBlock(string line)
    {
        var isWide = line.StartsWith('*');
        var text = (isWide ? line[1..] : line).TrimEnd();
        var wordLength = DataOffset + (isWide ? 16 : 8);

        // A space follows each word, but that after the last one may be missing.
        foreach (var characters in text.Chunk(wordLength + 1))
        {
            var word = ParseWord(new string(characters).PadRight(wordLength + 1), wordLength);
            if (!words.TryAdd(word.Index, word) && ReadIndexes.Contains(word.Index))
            {
                throw new RefusalException($"The block holds word {word.Index} twice.");
            }
        }
    }

    public bool HasCircleReading => words.ContainsKey(HorizontalIndex) || words.ContainsKey(VerticalIndex);

    public bool IsCodeOrStation => words.ContainsKey(CodeIndex) || words.ContainsKey(StationEastingIndex);

    /// <summary>The words that are neither read nor known to have no bearing on the angles.</summary>
    public IEnumerable<string> UnknownIndexes => words.Keys.Where(index => !KnownIndex().IsMatch(index));

    public bool HasTimeOnlyToTheMinute => words.ContainsKey(DayAndMinuteIndex) && FindTime() is null;

    public RawPointing ToPointing(int line)
    {
        var time = FindTime();
        var date = FindDate();
        if (!words.TryGetValue(PointIndex, out var point))
        {
            throw new RefusalException("The block names no point (word 11).");
        }

        var name = point.Data.TrimStart('0').Trim();
        return new RawPointing(line, name == "" ? "0" : name)
        {
            Horizontal = words.GetValueOrDefault(HorizontalIndex)?.ReadAngle(TheodoliteFields.Horizontal),
            Vertical = words.GetValueOrDefault(VerticalIndex)?.ReadAngle(TheodoliteFields.Vertical),
            Clock = time is null ? null : Fields.Clock.Read(time),
            Date = date is null ? null : Fields.Date.Read(date),
        };
    }

    private static Word ParseWord(string text, int length)
    {
        var isAngleCutShort = text[0] == '2' && text[length - 1] == ' ';
        if (text[length] != ' ' || text[SignOffset] is not ('+' or '-') || isAngleCutShort)
        {
            throw new RefusalException($"'{Spelling.Quotable(text.Trim())}' is not a GSI word of {length} characters.");
        }

        // An index may have three figures. In the words that begin a block, the third is part of the block's number.
        var hasThreeFigures = text[..2] is not (PointIndex or CodeIndex) && char.IsAsciiDigit(text[2]);
        var index = hasThreeFigures ? text[..3] : text[..2];
        return new Word(index, text[UnitOffset], IsNegative: text[SignOffset] == '-', text[DataOffset..length]);
    }

    /// <summary>Word 19 alone gives the time only to the minute, which is of no use for a body.</summary>
    private string? FindTime()
    {
        if (FindFigures(YearAndSecondsIndex) is { } seconds && FindFigures(DayAndMinuteIndex) is { } minute)
        {
            return $"{minute[4..6]}:{minute[6..]}:{seconds[2..4]}.{seconds[4..7]}";
        }

        return FindFigures(TimeIndex) is { } time ? $"{time[2..4]}:{time[4..6]}:{time[6..]}" : null;
    }

    private string? FindDate()
    {
        if (FindFigures(DateIndex) is { } date)
        {
            return $"{date[4..]}-{date[2..4]}-{date[..2]}";
        }

        if (FindFigures(YearAndSecondsIndex) is { } shortYear && FindFigures(DayAndMinuteIndex) is { } day)
        {
            // Years of two figures run from 1980 to 2079.
            var century = shortYear[0] >= '8' ? "19" : "20";
            return $"{century}{shortYear[..2]}-{day[..2]}-{day[2..4]}";
        }

        return FindFigures(YearIndex) is { } year && FindFigures(MonthAndDayIndex) is { } monthAndDay
            ? $"{year[4..]}-{monthAndDay[2..4]}-{monthAndDay[4..6]}"
            : null;
    }

    private string? FindFigures(string index) => words.GetValueOrDefault(index)?.RequireFigures()[^8..];

    /// <remarks>
    /// 12 and 13 name the instrument, 31 to 39 are distances, 41 to 49 codes, 51 to 59 the distance meter's settings,
    /// 71 to 79 remarks, and 81 to 88 coordinates and heights.
    /// </remarks>
    [GeneratedRegex("^(1[1-3789]|2[12]|[3457][1-9]|8[1-8]|56[0-2])$")]
    private static partial Regex KnownIndex();

    private sealed record Word(string Index, char Unit, bool IsNegative, string Data)
    {
        public string RequireFigures() =>
            Data.All(char.IsAsciiDigit) ? Data : throw new RefusalException($"Word {Index} is not a number.");

        public Reading? ReadAngle(Field circle)
        {
            var size = decimal.Parse(RequireFigures());
            var number = IsNegative ? -size : size;
            var unit = Unit switch
            {
                '2' => CircleUnit.Gon,
                '3' => CircleUnit.Degrees,
                '4' => CircleUnit.Packed,
                '5' => CircleUnit.Mils,
                _ => throw new RefusalException($"The unit of word {Index} is not one of an angle."),
            };

            // The figures have no point. Mils have four decimals, and the other units five.
            var text = unit == CircleUnit.Mils ? $"{number / 10_000}" : $"{number / 100_000:0.00000}";
            return RawPointing.ReadCircle(circle, text, unit);
        }
    }
}
