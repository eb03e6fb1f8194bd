using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>UTC with a fixed offset.</summary>
internal sealed class ZoneTime(string name, int offsetSeconds) : TimeScale(name)
{
    public override bool FollowsUtc => true;

    public override double RoughDay(ClockTime time, Angle longitude) => (time.Seconds - offsetSeconds) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky) =>
        sky.At(InstantText.FromLabel(-offsetSeconds, time.Seconds, time.InLeapSecond));
}

/// <summary>The legal time of a place, with its summer time.</summary>
internal sealed class CivilTime(DateTimeZone zone) : TimeScale(zone.Id)
{
    public override bool FollowsUtc => true;

    public override double RoughDay(ClockTime time, Angle longitude) =>
        (time.Seconds - Map(time).EarlyInterval.WallOffset.Seconds) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky)
    {
        var mapping = Map(time);
        var (before, after) = (mapping.EarlyInterval.WallOffset.Seconds, mapping.LateInterval.WallOffset.Seconds);
        return mapping.Count == 1
            ? sky.At(InstantText.FromLabel(-before, time.Seconds, time.InLeapSecond))
            : throw new RefusalException(
                $"{(mapping.Count == 0 ? "was skipped" : "came twice")} when the clocks of {Name} changed; "
                + $"say that the clock keeps {OffsetName(before)} or {OffsetName(after)}");
    }

    private NodaTime.TimeZones.ZoneLocalMapping Map(ClockTime time) =>
        zone.MapLocal(Days.Date(0).AtMidnight().PlusSeconds((long)Math.Floor(time.Seconds)));
}

/// <summary>UT1, or the mean solar time of the station's meridian.</summary>
internal sealed class MeanTime(string name, bool local) : TimeScale(name)
{
    public override bool IsLocal => local;

    public override double RoughDay(ClockTime time, Angle longitude) =>
        (time.Seconds - (local ? longitude.TimeSeconds : 0)) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky) => sky.At(Ut1(RoughDay(time, longitude)));
}

/// <summary>The Sun's hour angle at the station, counted from midnight.</summary>
internal sealed class ApparentTime() : TimeScale("local apparent")
{
    public override bool IsLocal => true;

    public override double RoughDay(ClockTime time, Angle longitude) => (time.Seconds - longitude.TimeSeconds) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky)
    {
        var moment = sky.At(Ut1(RoughDay(time, longitude)));
        var gha = FromTimeSeconds(time.Seconds % Days.Seconds) - Straight - longitude;
        for (var round = 0; round < 3; round++)
        {
            moment = moment.Plus((gha - sky.Place(SolarSystemBody.Sun, moment).Gha).Signed().TimeSeconds);
        }

        return moment;
    }
}

/// <summary>Apparent sidereal time. A book's date is then the date in local mean time.</summary>
internal sealed class SiderealTime(string name, bool local) : TimeScale(name)
{
    /// <summary>How many more sidereal seconds than 86 400 a mean day has.</summary>
    public const double RepeatedSeconds = Days.Seconds * (Days.SiderealPerMean - 1);

    /// <summary>Greenwich mean sidereal time at J2000.</summary>
    private const double SecondsAtJ2000 = 67_310.548;

    public override bool IsLocal => local;

    public override ClockTime Place(double dayStart, ClockReading reading, Angle longitude) => Place(dayStart, reading, 0, longitude);

    /// <summary>
    /// The date goes with the true time, and not with the reading. The sidereal times of its first four minutes come again in its
    /// last four; a reading that is counted on past 24 hours means the second.
    /// </summary>
    public ClockTime Place(double dayStart, ClockReading reading, double correction, Angle longitude)
    {
        var sinceJ2000 = (dayStart - Days.J2000) * Days.Seconds - longitude.TimeSeconds;
        var atDayStart = SecondsAtJ2000 + sinceJ2000 * Days.SiderealPerMean + Meridian(longitude).TimeSeconds;
        var middle = atDayStart + Days.Seconds / 2 + (reading.Seconds >= Days.Seconds ? RepeatedSeconds : 0);
        return new ClockTime(reading.Seconds).Near(middle - correction);
    }

    public override double RoughDay(ClockTime time, Angle longitude) =>
        Days.J2000 + (time.Seconds - Meridian(longitude).TimeSeconds - SecondsAtJ2000) / Days.SiderealPerMean / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky)
    {
        var moment = sky.At(Ut1(RoughDay(time, longitude)));
        var miss = FromTimeSeconds(time.Seconds % Days.Seconds) - Meridian(longitude) - sky.SiderealTime(moment);
        return moment.Plus(miss.Signed().TimeSeconds / Days.SiderealPerMean);
    }

    private Angle Meridian(Angle longitude) => local ? longitude : Zero;
}
