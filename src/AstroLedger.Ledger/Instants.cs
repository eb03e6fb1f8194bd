using System.Globalization;
using System.Text.RegularExpressions;

namespace AstroLedger.Ledger;

/// <summary>Between modified Julian dates and the instants that are shown and typed.</summary>
internal static class Instants
{
    private static readonly DateTimeOffset Origin = new(1858, 11, 17, 0, 0, 0, TimeSpan.Zero);

    public static DateTimeOffset Of(double day) =>
        Origin.AddSeconds(Math.Round(Math.Max(day, DayOf(DateTimeOffset.MinValue)) * Days.Seconds));

    /// <summary>ISO 8601, in UTC unless it has an offset. A date alone stands for the end of that day.</summary>
    public static DateTimeOffset Parse(string text)
    {
        string[] forms = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];
        var given = text.Trim() is { Length: 10 } date ? $"{date}T23:59:59.9999999" : Regex.Replace(text.Trim(), @"^(\S{10}) ", "$1T");
        return DateTimeOffset.TryParseExact(given, forms, null, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.ToUniversalTime()
            : throw new RefusalException($"'{Spelling.Quotable(text)}' is not a moment. Write it like 2026-03-01 or 2026-03-01T14:30Z.");
    }

    public static double DayOf(DateTimeOffset instant) => (instant - Origin).TotalDays;
}
