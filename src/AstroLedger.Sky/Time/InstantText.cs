using System.Text.RegularExpressions;
using NodaTime.Text;

namespace AstroLedger.Sky.Time;

/// <summary>Reads ISO 8601 instants, including the leap seconds that date libraries refuse.</summary>
public static partial class InstantText
{
    /// <summary>UTC, unless the text ends in an offset.</summary>
    public static UtcInstant Parse(string text)
    {
        var match = Iso8601().Match(text.Trim());
        var date = LocalDatePattern.Iso.Parse(match.Groups["date"].Value);
        if (!match.Success || !date.Success)
        {
            throw new RefusalException(
                "is not an instant; write it like 1984-06-08T09:55:58.5 or 1984-06-08T13:55:58.5+04:00");
        }

        var time = match.Groups["time"].Success ? ClockText.ParseReading(match.Groups["time"].Value) : default;
        return FromLabel(
            Days.FromDate(date.Value) * Days.Seconds, time.Seconds - OffsetSeconds(match), time.InLeapSecond);
    }

    /// <summary>The instant that a UTC clock shows so, where every day is counted as 86 400 seconds.</summary>
    /// <param name="originSeconds">A midnight, in seconds since modified Julian date 0.</param>
    /// <param name="seconds">Counted from that midnight.</param>
    public static UtcInstant FromLabel(double originSeconds, double seconds, bool inLeapSecond)
    {
        // A leap second belongs to the day that it ends.
        var day = Math.Floor((originSeconds + seconds - (inLeapSecond ? 1 : 0)) / Days.Seconds);
        var instant = new UtcInstant((int)day, originSeconds - day * Days.Seconds + seconds);
        if (inLeapSecond && instant.Seconds < Days.Seconds)
        {
            throw new RefusalException("has 60 seconds, which only the last minute of a UTC day can have");
        }

        return instant;
    }

    private static int OffsetSeconds(Match match)
    {
        var minutes = 60 * Number(match.Groups["hours"]) + Number(match.Groups["minutes"]);
        return match.Groups["sign"].Value == "-" ? -60 * minutes : 60 * minutes;
    }

    private static int Number(Group group) => group.Success ? int.Parse(group.Value) : 0;

    [GeneratedRegex(
        """
        ^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})
        (
            [T ] (?<time>([01]?[0-9]|2[0-4]):[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?)
            [ ]? (Z | (?<sign>[+-]) (?<hours>0[0-9]|1[0-4]) (:?(?<minutes>[0-5][0-9]))?)?
        )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Iso8601();
}
