using System.Text.RegularExpressions;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using NodaTime;

namespace AstroLedger.Reduction.TimeScales;

/// <summary>The time that a clock is meant to keep.</summary>
/// <param name="name">Its standard spelling, which is stored.</param>
internal abstract partial class TimeScale(string name)
{
    public static TimeScale Utc { get; } = new ZoneTime("UTC", offsetSeconds: 0);

    public string Name { get; } = name;

    /// <summary>Whether it is the time of the station's own meridian, which can tell nothing of longitude.</summary>
    public virtual bool IsLocal => false;

    /// <summary>Whether it follows UTC, and so needs UT1 − UTC.</summary>
    public virtual bool FollowsUtc => false;

    /// <summary>Parses a value of the header key <c>clock keeps</c>.</summary>
    public static TimeScale Named(string text) => Names.Key(text) switch
    {
        "UT1" or "UT" or "GMT" => new MeanTime("UT1", isLocal: false),
        "LOCAL MEAN" => new MeanTime("local mean", isLocal: true),
        "LOCAL APPARENT" => new ApparentTime(),
        "LOCAL SIDEREAL" => new SiderealTime("local sidereal", isLocal: true),
        "GREENWICH SIDEREAL" => new SiderealTime("Greenwich sidereal", isLocal: false),
        _ when OffsetSeconds(text) is { } offset => new ZoneTime(OffsetName(offset), offset),
        _ when FindZone(text) is { } zone => new CivilTime(zone),
        _ => throw new RefusalException(
            "is not UTC, UTC+4 or the like, UT1, a zone such as Europe/Kyiv, "
            + "local mean, local apparent, local sidereal or Greenwich sidereal"),
    };

    /// <summary>The offset of a text such as <c>UTC+4</c> or <c>UTC-03:30</c>; null for any other text.</summary>
    public static int? OffsetSeconds(string text)
    {
        var match = UtcWithOffset().Match(text.Replace(" ", "").Replace('−', '-'));
        if (!match.Success)
        {
            return null;
        }

        int Number(string group) => match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan) : 0;
        var seconds = 3600 * Number("hours") + 60 * Number("minutes");
        return match.Groups["sign"].Value == "-" ? -seconds : seconds;
    }

    /// <summary>The standard spelling of a fixed offset, such as <c>UTC+5:30</c>.</summary>
    public static string OffsetName(int seconds)
    {
        var (hours, minutes) = Math.DivRem(Math.Abs(seconds) / 60, 60);
        var sign = seconds < 0 ? '-' : '+';
        if (minutes != 0)
        {
            return $"UTC{sign}{hours}:{minutes:00}";
        }

        return hours == 0 ? "UTC" : $"UTC{sign}{hours}";
    }

    /// <summary>
    /// Places a reading on the day that begins at the modified Julian date <paramref name="dayStart"/>.
    /// </summary>
    /// <param name="roughCorrectionSeconds">Gives the clock's correction, for a scale whose date depends on it.</param>
    public virtual ClockTime Place(
        double dayStart, ClockReading reading, Angle longitude, Func<double>? roughCorrectionSeconds = null) =>
        new(dayStart * Days.Seconds + reading.Seconds, reading.InLeapSecond);

    /// <summary>The modified Julian date at Greenwich, found without any table, and so up to 17 minutes out.</summary>
    public abstract double RoughDay(ClockTime time, Angle longitude);

    /// <summary>The moment at which a true time of this scale fell.</summary>
    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public abstract Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky);

    /// <summary>The moment that <see cref="RoughDay"/> gives, taken as UT1.</summary>
    protected Moment RoughMoment(ClockTime time, Angle longitude, SkyModel sky) =>
        sky.At(new Ut1Instant(RoughDay(time, longitude) - Days.J2000));

    private static DateTimeZone? FindZone(string text)
    {
        // Every zone that is meant here has a slash in its name, and that test spares loading the database.
        var id = text.Contains('/') ? DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id => Names.Same(id, text)) : null;
        return id is null ? null : DateTimeZoneProviders.Tzdb[id];
    }

    [GeneratedRegex(
        "^(?:UTC|GMT(?=[+-]))(?:(?<sign>[+-])(?<hours>1[0-4]|0?[0-9])(?::?(?<minutes>[0-5][0-9]))?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex UtcWithOffset();
}
