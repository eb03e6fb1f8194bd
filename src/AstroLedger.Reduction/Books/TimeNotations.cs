using System.Text.RegularExpressions;

namespace AstroLedger.Reduction;

/// <summary>How clock readings, durations and dates are written in a field book. Numbers are stored in ticks of 100 ns.</summary>
internal static partial class TimeNotations
{
    private const string Leap = "leap second";

    public static Notation<ClockReading> Clock { get; } =
        new(ReadClock, reading => new ClockReading(reading.Exact!.Value, reading.Term == Leap));

    /// <summary>In seconds a second; stored in ticks a day.</summary>
    public static Notation<double> Rate { get; } = new(
        text => text.Split('/', StringSplitOptions.TrimEntries) switch
        {
            [var change, "h"] => new Reading(text, Within(ClockText.ParseDuration(change), 60).Ticks * 24),
            [var change, "d" or "day"] => new Reading(text, Within(ClockText.ParseDuration(change), 1440).Ticks),
            ["0"] => new Reading(text, 0),
            _ => throw new RefusalException("is not a rate; write it like +4.0s/h or -1.2s/d"),
        },
        reading => (double)reading.Exact!.Value / TimeSpan.TicksPerDay);

    public static Notation<WrittenDate> Date { get; } =
        new(Notations.Term(text => ReadDate(text).ToString()), reading => ReadDate(reading.Term!));

    /// <summary>A date and a time of day, which is 0h where it is left out.</summary>
    public static Notation<(WrittenDate Date, double Seconds)> DateAndTime { get; } = new(
        text => text.Split([' ', 'T'], 2, StringSplitOptions.TrimEntries) is [var date, var time]
            ? new Reading(text, ClockText.ParseReading(time).Ticks, ReadDate(date).ToString())
            : new Reading(text, 0, ReadDate(text).ToString()),
        reading => (ReadDate(reading.Term!), new ClockReading(reading.Exact!.Value).Seconds));

    /// <summary>A zone time with its zone, <c>19:40 UTC+4</c>, as seconds from 0h UTC of the ship's date.</summary>
    public static Notation<double> ShipTime { get; } = new(
        text => text.Split(' ', 2, StringSplitOptions.TrimEntries) is [var time, var zone] && TimeScale.OffsetSeconds(zone) is { } offset
            ? new Reading(text, ClockText.ParseReading(time).Ticks - offset * TimeSpan.TicksPerSecond)
            : throw new RefusalException("is not a time with its zone; write it like 19:40 UTC+4"),
        reading => new ClockReading(reading.Exact!.Value).Seconds);

    /// <summary>In seconds.</summary>
    public static Notation<double> Duration(double mostSeconds) => new(
        text => new Reading(text, Within(ClockText.ParseDuration(text), mostSeconds).Ticks),
        reading => new ClockReading(reading.Exact!.Value).Seconds);

    private static Reading ReadClock(string text)
    {
        var reading = ClockText.ParseReading(text);
        return new Reading(text, reading.Ticks, reading.InLeapSecond ? Leap : null);
    }

    private static TimeSpan Within(TimeSpan duration, double mostSeconds) => duration.Duration().TotalSeconds <= mostSeconds
        ? duration
        : throw new RefusalException($"is more than {ClockText.Duration(mostSeconds, 0)[1..]}");

    private static WrittenDate ReadDate(string text)
    {
        if (ThreeNumbers().Match(text) is not { Success: true, Groups: [_, var first, var second, var third] })
        {
            throw new RefusalException("is not a date; write it like 1984-06-08");
        }

        var (a, b, c) = (int.Parse(first.ValueSpan), int.Parse(second.ValueSpan), int.Parse(third.ValueSpan));
        var (dayFirst, monthFirst) = (new WrittenDate(c, b, a), new WrittenDate(c, a, b));
        var date = (first.Length, third.Length) switch
        {
            (4, <= 2) => new WrittenDate(a, b, c),
            ( <= 2, 4) when a > 12 || a == b => dayFirst,
            ( <= 2, 4) when b > 12 => monthFirst,
            ( <= 2, 4) => throw new RefusalException($"can be read two ways; write {dayFirst} or {monthFirst}"),
            _ => throw new RefusalException("has no year of four figures; write it like 1984-06-08"),
        };
        return date is { Year: > 0, Month: >= 1 and <= 12, Day: >= 1 and <= 31 }
            ? date
            : throw new RefusalException("is not a day of the year");
    }

    [GeneratedRegex("^([0-9]{1,4})[-./]([0-9]{1,2})[-./]([0-9]{1,4})$")]
    private static partial Regex ThreeNumbers();
}
