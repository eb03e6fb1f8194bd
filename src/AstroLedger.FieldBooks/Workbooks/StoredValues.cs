using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks;

/// <summary>Spells what a spreadsheet has made of a cell, with all the figures that it holds and not only those that it shows.</summary>
internal static partial class StoredValues
{
    /// <summary>Day 0 as the library counts it, which is where a time with no date lies.</summary>
    private static readonly DateTime DayZero = new(1899, 12, 31);

    /// <summary>Day 0 in a workbook that counts from 1904.</summary>
    private static readonly DateTime MacDayZero = new(1904, 1, 1);

    public static Cell Spell(object value, string format) => value switch
    {
        double number when format.Contains('%') && !Literal().Replace(format, "").Contains('%') => new(Figures(number) + "%", true),
        double number when format.Contains('%') => new(Figures(number * 100) + "%", true),
        double number => new(Figures(number), true),
        int number => new($"{number}", true),
        TimeSpan span => new(Time(span, format)),
        DateTime moment when !ShowsDate(format) && SinceDayZero(moment) is { } span => new(Time(span, format)),
        DateTime { TimeOfDay.Ticks: 0 } day when !format.Contains('h', StringComparison.OrdinalIgnoreCase) => new($"{day:yyyy-MM-dd}"),
        DateTime moment => new($"{moment:yyyy-MM-dd} {Time(moment.TimeOfDay, "s")}"),
        _ => new($"{value}".Replace("\r\n", "\n").Replace('\r', '\n').Trim()),
    };

    /// <summary>Fifteen figures are what a spreadsheet keeps of a typed number; the rest is binary noise.</summary>
    private static string Figures(double number) => number.ToString("0.###############");

    private static bool ShowsDate(string format) => Literal().Replace(format, "").AsSpan().ContainsAny("dyDY");

    /// <summary>A time, or an angle kept as one: 117:39:43.8 is nearly five days.</summary>
    private static TimeSpan? SinceDayZero(DateTime moment) =>
        new[] { moment - DayZero, moment - MacDayZero }.Where(span => span.Duration().TotalDays < 31).Cast<TimeSpan?>().FirstOrDefault();

    /// <summary>What was typed as 4:58 stays so: on a stopwatch it is not the hours and minutes that the spreadsheet saw.</summary>
    private static string Time(TimeSpan span, string format)
    {
        var text = (span.Ticks < 0 ? "-" : "") + ClockText.Reading(span.Duration().TotalSeconds, 3).TrimEnd('0').TrimEnd('.');
        return !format.Contains('s', StringComparison.OrdinalIgnoreCase) && text.EndsWith(":00", StringComparison.Ordinal)
            ? text[..^3]
            : text;
    }

    /// <summary>The parts of a number format that are shown as they are, and its colours and locales.</summary>
    [GeneratedRegex("""
        "[^"]*"|\\.|\[[^\]]*\]
        """)]
    private static partial Regex Literal();
}
