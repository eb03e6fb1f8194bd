using System.Globalization;
using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Input;

/// <summary>Converts between modified Julian dates and the instants that are shown and typed.</summary>
internal static class Instants
{
    /// <summary>Each way of writing a moment, with the length of time that its last figure stands for.</summary>
    private static readonly (string Format, TimeSpan Unit)[] Formats =
    [
        ("yyyy-MM-dd", TimeSpan.FromDays(1)),
        ("yyyy-MM-dd'T'HH:mmK", TimeSpan.FromMinutes(1)),
        ("yyyy-MM-dd'T'HH:mm:ssK", TimeSpan.FromSeconds(1)),
        ("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", TimeSpan.FromTicks(1)),
    ];

    private static readonly DateTimeOffset MjdOrigin = new(1858, 11, 17, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The instant of a modified Julian date, to the second.</summary>
    public static DateTimeOffset FromMjd(double mjd)
    {
        var earliestMjd = ToMjd(DateTimeOffset.MinValue);
        return MjdOrigin.AddSeconds(Math.Round(Math.Max(mjd, earliestMjd) * Days.Seconds));
    }

    public static double ToMjd(DateTimeOffset instant) => (instant - MjdOrigin).TotalDays;

    /// <summary>
    /// Reads ISO 8601, in UTC unless it has an offset. A day, a minute or a second stands for its own end, so that a
    /// moment which a history prints takes in what was recorded then.
    /// </summary>
    public static DateTimeOffset Parse(string text, string field)
    {
        var (start, unit) = ParseSpan(text, field);
        var lastTick = Math.Min(start.UtcTicks + unit.Ticks - 1, DateTimeOffset.MaxValue.UtcTicks);
        return new DateTimeOffset(lastTick, TimeSpan.Zero);
    }

    /// <summary>As <see cref="Parse"/>, but a day, a minute or a second stands for its start.</summary>
    public static DateTimeOffset ParseStart(string text, string field) =>
        ParseSpan(text, field).Start.ToUniversalTime();

    private static (DateTimeOffset Start, TimeSpan Unit) ParseSpan(string text, string field)
    {
        var withoutZoneName = Regex.Replace(text.Trim(), @"\s*UTC$", "", RegexOptions.IgnoreCase);
        var iso = Regex.Replace(withoutZoneName, @"^(\S{10}) ", "$1T");
        foreach (var (format, unit) in Formats)
        {
            if (DateTimeOffset.TryParseExact(iso, format, null, DateTimeStyles.AssumeUniversal, out var start))
            {
                return (start, unit);
            }
        }

        var message = $"'{Spelling.Quotable(text)}' is not a moment. Write it like 2026-03-01 or 2026-03-01T14:30Z.";
        throw new RefusalException(message) { Field = field };
    }
}
