using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.TimeScales;

/// <summary>A scale that has no leap seconds, and so runs ever further ahead of UTC.</summary>
/// <param name="firstDay">The modified Julian date from which it is taken.</param>
internal sealed class AtomicTime(string name, int secondsBehindTai, int firstDay) : TimeScale(name)
{
    public static AtomicTime Gps { get; } = new("GPS", secondsBehindTai: 19, firstDay: 44_244);

    /// <summary>Its difference from UTC is tabulated from 1962.</summary>
    public static AtomicTime Tai { get; } = new("TAI", secondsBehindTai: 0, firstDay: 37_665);

    public override bool FollowsUtc => true;

    public override bool HasLeapSeconds => false;

    public override double RoughDay(ClockTime time, Angle longitude) => time.Seconds / Days.Seconds;

    public override double SecondsFromLeaps(ClockTime time, SkyModel sky) =>
        sky.Earth.LeapSeconds.TaiMinusUtc(UtcWithSameLabel(time)) - secondsBehindTai;

    /// <remarks>It counts from the UTC instant with the same label, which is right across a leap second too.</remarks>
    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky)
    {
        if (time.Seconds < firstDay * Days.Seconds)
        {
            throw new RefusalException(
                $"is before {Days.Text(firstDay)}, the first day for which {Name} time is taken");
        }

        return sky.At(UtcWithSameLabel(time)).Plus(-SecondsFromLeaps(time, sky));
    }

    private static UtcInstant UtcWithSameLabel(ClockTime time) =>
        InstantText.FromLabel(originSeconds: 0, time.Seconds, inLeapSecond: false);
}
