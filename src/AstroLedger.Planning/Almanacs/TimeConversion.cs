using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Almanacs;

/// <summary>One instant in every time scale that a field book may keep.</summary>
/// <param name="LocalSidereal">Apparent, as is <paramref name="GreenwichSidereal"/>.</param>
/// <param name="EquationOfTimeSeconds">Apparent less mean solar time. Older books give it the other sign.</param>
/// <param name="JulianDate">In UT1.</param>
public sealed record TimeConversion(
    ConstantsName Constants,
    ShownTime Utc,
    ShownTime Ut1,
    string Zone,
    ShownTime ZoneTime,
    ShownTime LocalMean,
    ShownTime LocalApparent,
    string LocalSidereal,
    string LocalMeanSidereal,
    string GreenwichSidereal,
    double EquationOfTimeSeconds,
    double DeltaTSeconds,
    double JulianDate)
{
    private const int Decimals = 2;
    private const double JulianDateOfDayZero = 2_400_000.5;
    private const double DegreesPerZone = 15;
    private const int SecondsPerZone = 3600;

    /// <summary>Together they give the time as a clock's reading, in place of an instant.</summary>
    private static readonly Parameter[] ReadingParameters =
        [SkyParameters.Date, SkyParameters.Clock, SkyParameters.ClockKeeps];

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [SkyParameters.At, .. ReadingParameters, SkyParameters.Longitude, SkyParameters.Zone];

    public static TimeConversion Convert(ParameterValues values, ReductionConstants constants)
    {
        var longitude = values.Require(SkyParameters.Longitude);
        var clock = new IdealClock(values.Get(SkyParameters.ClockKeeps, IdealClock.UtcScale), longitude, constants.Sky);
        var hasInstant = values.Has(SkyParameters.At);
        var hasReading = ReadingParameters.Any(values.Has);
        if (hasInstant == hasReading)
        {
            throw new RefusalException("Give the time in one way: either at, or date and clock with clock-keeps.");
        }

        var moment = hasInstant
            ? clock.MomentOf(values.Require(SkyParameters.At))
            : clock.MomentOf(values.Require(SkyParameters.Date), values.Require(SkyParameters.Clock));
        return Convert(moment, longitude, values.Get(SkyParameters.Zone), constants);
    }

    /// <param name="zone">Null for the nautical zone of the longitude.</param>
    public static TimeConversion Convert(Moment moment, Angle longitude, string? zone, ReductionConstants constants)
    {
        IdealClock ClockKeeping(string scale) => new(scale, longitude, constants.Sky);
        ShownTime TimeIn(string scale) => ClockKeeping(scale).Show(moment.Ut1, Decimals);

        var utc = ClockKeeping(IdealClock.UtcScale).Utc(moment.Ut1);
        var zoneOffset = ClockKeeping(zone ?? NauticalZone(longitude)).WithOffsetFixedAt(utc).Keeps;
        return new TimeConversion(
            Constants: constants.Name,
            Utc: TimeIn(IdealClock.UtcScale),
            Ut1: TimeIn("UT1"),
            Zone: zoneOffset,
            ZoneTime: TimeIn(zoneOffset),
            LocalMean: TimeIn("local mean"),
            LocalApparent: TimeIn("local apparent"),
            LocalSidereal: TimeIn("local sidereal").Clock,
            LocalMeanSidereal: ClockKeeping("local sidereal").ShowMean(moment.Ut1, Decimals),
            GreenwichSidereal: TimeIn("Greenwich sidereal").Clock,
            EquationOfTimeSeconds: EquationOfTime(moment, constants.Sky),
            DeltaTSeconds: moment.DeltaTSeconds,
            JulianDate: moment.Ut1.ModifiedJulianDate + JulianDateOfDayZero);
    }

    /// <summary>The true Sun's hour angle less the mean Sun's, in seconds of time.</summary>
    internal static double EquationOfTime(Moment moment, SkyModel sky)
    {
        // The mean Sun is on the meridian of Greenwich at J2000, which is noon.
        var ghaOfMeanSun = Turn * moment.Ut1.DaysSinceJ2000;
        return (sky.Place(SolarSystemBody.Sun, moment).Gha - ghaOfMeanSun).Signed().TimeSeconds;
    }

    private static string NauticalZone(Angle longitude) =>
        TimeScale.OffsetName(SecondsPerZone * (int)Math.Round(longitude.Signed().Degrees / DegreesPerZone));
}
