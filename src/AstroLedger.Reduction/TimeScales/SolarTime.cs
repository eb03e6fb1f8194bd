using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.TimeScales;

/// <summary>UT1, or the mean solar time of the station's meridian.</summary>
internal sealed class MeanTime(string name, bool isLocal) : TimeScale(name)
{
    public override bool IsLocal => isLocal;

    public override double RoughDay(ClockTime time, Angle longitude) =>
        (time.Seconds - (isLocal ? longitude.TimeSeconds : 0)) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky) => RoughMoment(time, longitude, sky);
}

/// <summary>The Sun's hour angle at the station, counted from midnight.</summary>
internal sealed class ApparentTime() : TimeScale("local apparent")
{
    /// <summary>The equation of time changes so slowly that each round leaves under 1/2000 of the error.</summary>
    private const int Rounds = 3;

    public override bool IsLocal => true;

    public override double RoughDay(ClockTime time, Angle longitude) =>
        (time.Seconds - longitude.TimeSeconds) / Days.Seconds;

    public override Moment MomentOf(ClockTime time, Angle longitude, SkyModel sky)
    {
        var wantedHourAngle = FromTimeSeconds(time.Seconds % Days.Seconds) - Straight - longitude;
        var moment = RoughMoment(time, longitude, sky);
        for (var round = 0; round < Rounds; round++)
        {
            var miss = wantedHourAngle - sky.Place(SolarSystemBody.Sun, moment).Gha;
            moment = moment.Plus(miss.Signed().TimeSeconds);
        }

        return moment;
    }
}
