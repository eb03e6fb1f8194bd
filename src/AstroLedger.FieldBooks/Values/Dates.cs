using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>Dates in the usual spellings. No calendar is applied: the book says which it keeps.</summary>
/// <remarks>A refusal's message continues a sentence that begins with the value.</remarks>
internal static partial class Dates
{
    /// <summary>How each month's name begins in English, German, Russian and Ukrainian.</summary>
    private static readonly string[][] Months =
    [
        ["jan", "jän", "янв", "січ"], ["feb", "фев", "лют"], ["mar", "mär", "mrz", "мар", "бер"], ["apr", "апр", "кві"],
        ["may", "mai", "май", "мая", "тра"], ["jun", "июн", "чер"], ["jul", "июл", "лип"], ["aug", "авг", "сер"], ["sep", "сен", "вер"],
        ["oct", "okt", "окт", "жов"], ["nov", "ноя", "лис"], ["dec", "dez", "дек", "гру"],
    ];

    private static readonly string[] RomanMonths = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

    public static bool IsIso(string text) => Iso().IsMatch(text);

    /// <summary>A date and a time of day that share a cell; null for anything else.</summary>
    public static (string Date, string Time)? Split(string text) =>
        text.AsSpan().ContainsAny('T', ' ') && DateAndTime().Match(text) is { Success: true, Groups: [_, var date, var time] }
            ? (date.Value, time.Value)
            : null;

    /// <summary>Spreadsheets and databases add 0h to a date.</summary>
    public static string StandardDay(string text, Conventions conventions) => Split(text) switch
    {
        null => Standard(text, conventions),
        var (date, time) when Times.Standard(time, false).All(sign => sign is '0' or ':' or '.') => Standard(date, conventions),
        _ => throw new RefusalException("holds a time as well; write the date alone"),
    };

    public static string StandardInstant(string text, Conventions conventions) =>
        Split(text.TrimEnd('Z')) is var (date, time)
            ? $"{Standard(date, conventions)} {Times.Standard(time, false)}"
            : Standard(text, conventions);

    private static string Standard(string text, Conventions conventions)
    {
        string[] words = [.. Word().Matches(Ornament().Replace(text.ToLowerInvariant(), " ")).Select(word => word.Value)];
        var named = Array.FindIndex(words, word => !char.IsAsciiDigit(word[0]));
        var (year, month, day) = words switch
        {
            [{ Length: 8 } figures] when named < 0 && figures is ['1', >= '7', ..] or ['2', <= '1', ..] && figures[4] <= '1'
                && conventions.DateOrder is DateOrder.Unknown or DateOrder.YearFirst => (figures[..4], figures[4..6], figures[6..]),
            [{ Length: 5 } serial, ..] and ([_] or [_, _]) when named < 0 => throw new RefusalException(
                $"looks like a spreadsheet's count of days; write the date, which is {DateTime.FromOADate(int.Parse(serial)):yyyy-MM-dd} "
                + "if the count begins in 1900"),
            [_, _, _] when words.Any(word => char.IsAsciiDigit(word[0]) && word.Length is 3 or > 4) => throw NotADate(),
            [var a, var b, var c] when named >= 0 => AroundName(a, b, c, named, conventions.DateOrder),
            [var a, var b, var c] => InOrder(a, b, c, conventions.DateOrder),
            _ => throw NotADate(),
        };
        if (!(year + month + day).All(char.IsAsciiDigit) || day.Length > 2 || month.Length > 2)
        {
            throw NotADate();
        }

        var century = year.Length == 4 ? 0 : conventions.Century
            ?? throw new RefusalException("has no century; write the year in full, or add a header line such as 'century,1900'");
        return new WrittenDate(century + int.Parse(year), int.Parse(month), int.Parse(day)).ToString();
    }

    private static (string Year, string Month, string Day) AroundName(
        string a, string b, string c, int named, DateOrder order) => named switch
        {
            0 => (c, Month(a), b),
            1 when a.Length == 4 || (c.Length < 4 && order == DateOrder.YearFirst) => (a, Month(b), c),
            1 => (c, Month(b), a),
            _ => a.Length == 4 ? (a, Month(c), b) : throw NotADate(),
        };

    private static (string Year, string Month, string Day) InOrder(string a, string b, string c, DateOrder order) => order switch
    {
        _ when a.Length == 4 => (a, b, c),
        DateOrder.YearFirst when c.Length < 4 => (a, b, c),
        DateOrder.DayFirst => (c, b, a),
        DateOrder.MonthFirst => (c, a, b),
        _ when c.Length == 4 && (int.Parse(a) > 12 || int.Parse(a) == int.Parse(b)) => (c, b, a),
        _ when c.Length == 4 && int.Parse(b) > 12 => (c, a, b),
        _ => throw new RefusalException(
            "can be read more than one way; add the header line 'date order,day first' or 'date order,month first'"
            + (c.Length == 4 ? "" : ", and one such as 'century,1900'") + ", or write it like 1984-06-08"),
    };

    private static string Month(string name) =>
        Math.Max(Array.IndexOf(RomanMonths, name), Array.FindIndex(Months, starts => name.Length >= 3 && starts.Contains(name[..3])))
            is >= 0 and var at ? $"{at + 1}" : throw NotADate();

    private static RefusalException NotADate() => new("is not a date; write it like 1984-06-08");

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}$")]
    private static partial Regex Iso();

    [GeneratedRegex(@"^(.{6,40}?)(?:T|,? +)([0-9]{1,2}[:h][0-9hms:., ]*(?:(?:[AaPp]|vor|nach)\.?[Mm]\.?)?)$")]
    private static partial Regex DateAndTime();

    /// <summary>A day of the week, the end of an ordinal, and the word for "year".</summary>
    [GeneratedRegex(@"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=[0-9])(st|nd|rd|th)\b|\bof\b|(?<=[0-9] ?)(г|года|р|року)\.?$")]
    private static partial Regex Ornament();

    [GeneratedRegex(@"[0-9]+|[^0-9 ,./'\-]+")]
    private static partial Regex Word();
}
