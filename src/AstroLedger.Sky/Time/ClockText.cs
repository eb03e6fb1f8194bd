using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Time;

/// <summary>Reads and writes clock readings (<c>13:56:12.5</c>, <c>13h56m12.5s</c>) and durations.</summary>
/// <remarks>A refusal's message continues a sentence that begins with the value: "has 69 minutes".</remarks>
public static class ClockText
{
    /// <summary>The last tick of a leap second.</summary>
    private const decimal MostSeconds = 60.9999999m;

    /// <summary>A book may count on past midnight, into the next day only.</summary>
    private const int HoursLimit = 48;

    private static readonly UnitSigns Colons = new(":", ":", "");

    public static ClockReading ParseReading(string text)
    {
        var parts = SexagesimalText.Split(SexagesimalText.WithPlainSigns(text));
        if (parts is null
            || !BeginsWithHours(parts)
            || SexagesimalText.TotalSeconds(parts, UnitSigns.Time, MostSeconds) is not { } seconds)
        {
            throw new RefusalException("is not a clock reading; write it like 13:56:12.5 or 13h56m12.5s");
        }

        if (parts[0].Number >= HoursLimit)
        {
            throw new RefusalException($"has {parts[0].Number} hours");
        }

        return new ClockReading(Ticks(seconds), InLeapSecond: parts.Count == 3 && parts[2].Number >= 60);
    }

    public static TimeSpan ParseDuration(string text)
    {
        var rest = SexagesimalText.WithPlainSigns(text);
        var sign = SexagesimalText.TakeSign(ref rest);
        var parts = SexagesimalText.Split(rest);
        if (parts is null
            || !HasCertainUnits(parts)
            || SexagesimalText.TotalSeconds(parts, UnitSigns.Time) is not { } seconds)
        {
            throw new RefusalException(
                "is not a duration; write it with its units, like -14.0s, +1m38.6s or -2h01m18.5s");
        }

        return TimeSpan.FromTicks(sign < 0 ? -Ticks(seconds) : Ticks(seconds));
    }

    public static string Reading(double seconds, int decimals = 1) => SexagesimalText.Write(seconds, decimals, Colons);

    /// <summary>A signed duration in no more places than it needs: +1m38.60s.</summary>
    public static string Duration(double seconds, int decimals = 2)
    {
        var size = Math.Round(Math.Abs(seconds), decimals, MidpointRounding.AwayFromZero);
        var emptyPlaces = size switch
        {
            < 10 => "0h00m0",
            < 60 => "0h00m",
            < 600 => "0h0",
            < 3600 => "0h",
            _ => "",
        };
        var sign = seconds < 0 && size > 0 ? "-" : "+";
        return sign + SexagesimalText.Write(size, decimals, UnitSigns.Time)[emptyPlaces.Length..];
    }

    /// <summary>As <c>13h56m</c>, <c>13:56</c> and <c>13 56 12</c> do.</summary>
    private static bool BeginsWithHours(List<NumberWithUnit> parts) => parts[0].Unit switch
    {
        "h" => true,
        ":" => parts.Count >= 2,
        "" => parts.Count == 3,
        _ => false,
    };

    /// <summary>A bare number or 4:58 could be meant in two units, so only zero may go without one.</summary>
    private static bool HasCertainUnits(List<NumberWithUnit> parts) => parts[0].Unit switch
    {
        "h" or "m" or "s" => true,
        ":" => parts.Count == 3,
        "" => parts.Count == 1 && parts[0].Number == 0,
        _ => false,
    };

    private static long Ticks(decimal seconds) => (long)Math.Round(seconds * TimeSpan.TicksPerSecond);
}
