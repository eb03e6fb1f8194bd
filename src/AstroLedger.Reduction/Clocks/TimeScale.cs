using System.Text.RegularExpressions;
using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>A time of day placed on its date, in whatever scale a clock keeps, counting 86 400 seconds to every day.</summary>
/// <param name="Seconds">From 0h of modified Julian day 0; on a sidereal clock, from a transit of the equinox near J2000.</param>
internal readonly record struct ClockTime(double Seconds, bool InLeapSecond = false)
{
    public ClockTime Plus(double seconds) => seconds == 0 ? this : new(Seconds + seconds);

    /// <summary>The same time of day, on the date that brings it nearest to another.</summary>
    public ClockTime Near(double seconds, double period = Days.Seconds) =>
        this with { Seconds = Seconds + period * Math.Round((seconds - Seconds) / period) };
}

/// <summary>The time that a clock is meant to keep.</summary>
internal abstract partial class TimeScale(string name)
{
    public static TimeScale Utc { get; } = new ZoneTime("UTC", 0);

    public string Name { get; } = name;

    /// <summary>Whether it is the time of the station's own meridian, which can tell nothing of longitude.</summary>
    public virtual bool IsLocal => false;

    /// <summary>Whether it follows UTC, and so needs UT1 − UTC.</summary>
    public virtual bool FollowsUtc => false;

    public static TimeScale Of(FieldBook book) => book.Text(Fields.ClockKeeps) is { } name ? Named(name) : Utc;

    public static TimeScale Named(string text) => Names.Key(text) switch
    {
        "UT1" or "UT" or "GMT" => new MeanTime("UT1", local: false),
        "LOCAL MEAN" => new MeanTime("local mean", local: true),
        "LOCAL APPARENT" => new ApparentTime(),
        "LOCAL SIDEREAL" => new SiderealTime("local sidereal", local: true),
        "GREENWICH SIDEREAL" => new SiderealTime("Greenwich sidereal", local: false),
        _ when OffsetSeconds(text) is { } offset => new ZoneTime(OffsetName(offset), offset),
        _ when text.Contains('/') && DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id => Names.Same(id, text)) is { } id =>
            new CivilTime(DateTimeZoneProviders.Tzdb[id]),
        _ => throw new RefusalException(
            "is not UTC, UTC+4 or the like, UT1, a zone such as Europe/Kyiv, "
            + "local mean, local apparent, local sidereal or Greenwich sidereal"),
    };

    /// <summary>The offset of <c>UTC+4</c> or <c>UTC-03:30</c>; null for any other text.</summary>
    public static int? OffsetSeconds(string text) =>
        Offset().Match(text.Replace(" ", "").Replace('−', '-')) is { Success: true, Groups: [_, var sign, var hours, var minutes] }
            ? (sign.Value == "-" ? -60 : 60) * (60 * int.Parse("0" + hours.Value) + int.Parse("0" + minutes.Value))
            : null;

    public static string OffsetName(int seconds) => Math.DivRem(seconds / 60, 60) switch
    {
        (0, 0) => "UTC",
        (var hours, 0) => $"UTC{hours:+0;-0}",
        var (hours, minutes) => $"UTC{(seconds < 0 ? '-' : '+')}{Math.Abs(hours)}:{Math.Abs(minutes):00}",
    };

    /// <summary>Places a reading on the day that begins at <paramref name="dayStart"/>, a modified Julian date.</summary>
    public virtual ClockTime Place(double dayStart, ClockReading reading, Angle longitude) =>
        new(dayStart * Days.Seconds + reading.Seconds, reading.InLeapSecond);

    /// <summary>The Greenwich date and time, as a modified Julian date, to within 17 minutes at worst and without any table.</summary>
    public abstract double RoughDay(ClockTime time, Angle longitude);

    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public abstract Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky);

    protected static Ut1Instant Ut1(double day) => new(day - Days.J2000);

    [GeneratedRegex("^(?:UTC|GMT(?=[+-]))(?:([+-])(1[0-4]|0?[0-9])(?::?([0-5][0-9]))?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Offset();
}
