using System.Text.RegularExpressions;
using NodaTime.Text;

namespace AstroLedger.Sky;

/// <summary>Reads ISO 8601 instants, including the leap seconds that date libraries refuse.</summary>
public static partial class InstantText
{
    /// <summary>UTC, unless the text ends in an offset.</summary>
    public static UtcInstant Parse(string text)
    {
        var match = Iso8601().Match(text.Trim());
        if (!match.Success || !LocalDatePattern.Iso.Parse(match.Groups["date"].Value).TryGetValue(default, out var date))
        {
            throw new RefusalException("is not an instant; write it like 1984-06-08T09:55:58.5 or 1984-06-08T13:55:58.5+04:00");
        }

        var time = match.Groups["time"].Success ? ClockText.ParseReading(match.Groups["time"].Value) : default;
        var offset = match.Groups["hours"].Success
            ? (match.Groups["sign"].Value == "-" ? -60 : 60) * (60 * Number(match, "hours") + Number(match, "minutes"))
            : 0;
        return FromLabel(Days.Of(date) * Days.Seconds, time.Seconds - offset, time.InLeapSecond);
    }

    /// <summary>The instant that a clock set to UTC labels so, counting 86 400 seconds to every day.</summary>
    public static UtcInstant FromLabel(double originSeconds, double seconds, bool inLeapSecond)
    {
        var day = Math.Floor((originSeconds + seconds - (inLeapSecond ? 1 : 0)) / Days.Seconds);
        var instant = new UtcInstant((int)day, originSeconds - day * Days.Seconds + seconds);
        return !inLeapSecond || instant.Seconds >= Days.Seconds
            ? instant
            : throw new RefusalException("has 60 seconds, which only the last minute of a UTC day can have");
    }

    private static int Number(Match match, string group) => match.Groups[group].Success ? int.Parse(match.Groups[group].Value) : 0;

    [GeneratedRegex(@"^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})([T ](?<time>([01]?[0-9]|2[0-4]):[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?)"
        + @" ?(Z|(?<sign>[+-])(?<hours>0[0-9]|1[0-4])(:?(?<minutes>[0-5][0-9]))?)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Iso8601();
}
