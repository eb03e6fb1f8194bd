using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using NodaTime;
using NodaTime.TimeZones;

namespace AstroLedger.Reduction.TimeScales;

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
        var offsetSeconds = mapping.EarlyInterval.WallOffset.Seconds;
        if (mapping.Count != 1)
        {
            var fault = mapping.Count == 0 ? "was skipped" : "came twice";
            var laterOffsetSeconds = mapping.LateInterval.WallOffset.Seconds;
            throw new RefusalException(
                $"{fault} when the clocks of {Name} changed; "
                + $"say that the clock keeps {OffsetName(offsetSeconds)} or {OffsetName(laterOffsetSeconds)}");
        }

        return sky.At(InstantText.FromLabel(-offsetSeconds, time.Seconds, time.InLeapSecond));
    }

    private ZoneLocalMapping Map(ClockTime time) =>
        zone.MapLocal(Days.Date(0).AtMidnight().PlusSeconds((long)Math.Floor(time.Seconds)));
}
