using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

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
    public static IReadOnlyList<Parameter> Parameters { get; } = [At, Date, SkyParameters.Clock, ClockKeeps, Longitude, SkyParameters.Zone];

    public static TimeConversion Of(Inquiry inquiry, Constants constants)
    {
        var longitude = inquiry.Require(Longitude);
        var given = new Timepiece(inquiry.Get(ClockKeeps, "UTC"), longitude, constants.Sky);
        var moment = (inquiry.Has(At), inquiry.Has(Date) || inquiry.Has(SkyParameters.Clock) || inquiry.Has(ClockKeeps)) switch
        {
            (true, false) => given.MomentOf(inquiry.Require(At)),
            (false, true) => given.MomentOf(inquiry.Require(Date), inquiry.Require(SkyParameters.Clock)),
            _ => throw new RefusalException("Give the time in one way: either at, or date and clock with clock-keeps."),
        };
        return Of(moment, longitude, inquiry.Text(SkyParameters.Zone), constants);
    }

    /// <param name="zone">Null for the nautical zone of the longitude.</param>
    public static TimeConversion Of(Moment moment, Angle longitude, string? zone, Constants constants)
    {
        const int decimals = 2;
        Timepiece Keeping(string scale) => new(scale, longitude, constants.Sky);
        ShownTime In(string scale) => Keeping(scale).Show(moment.Ut1, decimals);
        var nautical = TimeScale.OffsetName(3600 * (int)Math.Round(longitude.Signed().Degrees / 15));
        var held = Keeping(zone ?? nautical).HeldAt(Keeping("UTC").Utc(moment.Ut1)).Keeps;
        return new TimeConversion(
            constants.Name, In("UTC"), In("UT1"), held, In(held), In("local mean"), In("local apparent"),
            In("local sidereal").Clock, Keeping("local sidereal").ShowMean(moment.Ut1, decimals), In("Greenwich sidereal").Clock,
            EquationOfTime(moment, constants.Sky), moment.DeltaTSeconds, moment.Ut1.ModifiedJulianDate + 2_400_000.5);
    }

    /// <summary>The true Sun's hour angle less the mean Sun's, which is zero at Greenwich at J2000.</summary>
    internal static double EquationOfTime(Moment moment, SkyModel sky) =>
        (sky.Place(SolarSystemBody.Sun, moment).Gha - Turn * moment.Ut1.DaysSinceJ2000).Signed().TimeSeconds;
}
