namespace AstroLedger.Sky;

/// <summary>Reads and writes clock readings (<c>13:56:12.5</c>, <c>13h56m12.5s</c>) and durations (<c>-2h01m18.5s</c>).</summary>
/// <remarks>A refusal's message continues a sentence that begins with the value: "has 69 minutes".</remarks>
public static class ClockText
{
    private static readonly string[] Units = ["h", "m", "s"];

    public static ClockReading ParseReading(string text)
    {
        var parts = Sexagesimal.Split(Sexagesimal.Plain(text));
        if (parts is not ([(_, "h"), ..] or [(_, ":"), _, ..] or [(_, ""), _, _]))
        {
            throw NotAReading();
        }

        var seconds = Sexagesimal.Seconds(parts, Units, mostSeconds: 60.9999999m) ?? throw NotAReading();
        return parts[0].Number < 48
            ? new ClockReading(Ticks(seconds), InLeapSecond: parts is [_, _, ( >= 60, _)])
            : throw new RefusalException($"has {parts[0].Number} hours");
    }

    public static TimeSpan ParseDuration(string text)
    {
        var rest = Sexagesimal.Plain(text);
        var sign = Sexagesimal.TakeSign(ref rest);
        // A bare number or 4:58 could be meant in two units, so only zero may go without one.
        var seconds = Sexagesimal.Split(rest) switch
        {
            [(0, "")] => 0,
            ([(_, "h" or "m" or "s"), ..] or [(_, ":"), _, _]) and var parts => Sexagesimal.Seconds(parts, Units),
            _ => null,
        } ?? throw new RefusalException("is not a duration; write it with its units, like -14.0s, +1m38.6s or -2h01m18.5s");

        return TimeSpan.FromTicks(sign < 0 ? -Ticks(seconds) : Ticks(seconds));
    }

    public static string Reading(double seconds, int decimals = 1) => Sexagesimal.Write(seconds, decimals, ":", ":", "");

    /// <summary>A signed duration in no more places than it needs: +1m38.60s.</summary>
    public static string Duration(double seconds, int decimals = 2)
    {
        var size = Math.Round(Math.Abs(seconds), decimals, MidpointRounding.AwayFromZero);
        var full = Sexagesimal.Write(size, decimals, "h", "m", "s");
        var places = size >= 3600 ? full : size >= 60 ? full[2..] : full[5..];
        return (seconds < 0 && size > 0 ? "-" : "+") + (places is ['0', >= '0' and <= '9', ..] ? places[1..] : places);
    }

    private static long Ticks(decimal seconds) => (long)Math.Round(seconds * TimeSpan.TicksPerSecond);

    private static RefusalException NotAReading() => new("is not a clock reading; write it like 13:56:12.5 or 13h56m12.5s");
}
