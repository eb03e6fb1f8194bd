using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Input;

/// <summary>Converts between modified Julian dates and the instants that are shown and typed.</summary>
internal static class Instants
{
    private const string DateFormat = "yyyy-MM-dd";

    private static readonly string[] Formats = [$"{DateFormat}'T'HH:mmK", $"{DateFormat}'T'HH:mm:ss.FFFFFFFK"];

    private static readonly DateTimeOffset MjdOrigin = new(1858, 11, 17, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The instant of a modified Julian date, to the second.</summary>
    public static DateTimeOffset FromMjd(double mjd)
    {
        var earliestMjd = ToMjd(DateTimeOffset.MinValue);
        return MjdOrigin.AddSeconds(Math.Round(Math.Max(mjd, earliestMjd) * Days.Seconds));
    }

    public static double ToMjd(DateTimeOffset instant) => (instant - MjdOrigin).TotalDays;

    /// <summary>Reads ISO 8601, in UTC unless it has an offset. A date alone stands for the end of that day.</summary>
    public static DateTimeOffset Parse(string text, string field)
    {
        var trimmed = text.Trim();
        var iso = trimmed.Length == DateFormat.Length
            ? $"{trimmed}T23:59:59.9999999"
            : Regex.Replace(trimmed, @"^(\S{10}) ", "$1T");
        if (DateTimeOffset.TryParseExact(iso, Formats, null, DateTimeStyles.AssumeUniversal, out var moment))
        {
            return moment.ToUniversalTime();
        }

        var message = $"'{Spelling.Quotable(text)}' is not a moment. Write it like 2026-03-01 or 2026-03-01T14:30Z.";
        throw new RefusalException(message) { Field = field };
    }
}
