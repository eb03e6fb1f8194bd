using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>The sky of one site around one date, and the clock that its observer reads.</summary>
internal sealed class LocalSky
{
    private readonly Horizon horizon;
    private readonly Air air;

    /// <param name="clockKeeps">As in a field book. A legal zone is held at the offset that it has at noon of the date.</param>
    public LocalSky(Constants constants, Site site, LocalDate date, string clockKeeps = "UTC")
    {
        (Constants, Site, Date, horizon) = (constants, site, date, constants.Sky.HorizonOf(site));
        air = constants.Refraction.In(Weather.Standard, site);
        Clock = new Timepiece(clockKeeps, site.Longitude, constants.Sky).HeldAt(date);
    }

    public Constants Constants { get; }

    public Site Site { get; }

    public LocalDate Date { get; }

    public Timepiece Clock { get; }

    /// <summary>From midnight to midnight of the date, by the observer's clock.</summary>
    public Stretch Day => new(Clock.StartOf(Date), Clock.StartOf(Date.PlusDays(1)));

    /// <summary>Mean noon at the site, on the date.</summary>
    public Ut1Instant Noon =>
        Day.Middle.Plus(-(Turn * Day.Middle.DaysSinceJ2000 + Site.Longitude).Signed().TimeSeconds);

    public static LocalSky Of(Inquiry inquiry, Constants constants) => new(
        constants, SkyParameters.SiteOf(inquiry), inquiry.Require(SkyParameters.Date), inquiry.Get(SkyParameters.ClockKeeps, "UTC"));

    public Ut1Instant OnTheMinute(Ut1Instant when) => Clock.Round(when, 60);

    public GeocentricPlace Place(Body body, Ut1Instant when) => Constants.Sky.Place(body, Clock.MomentOf(when));

    public double Magnitude(Body body, Ut1Instant when) =>
        Brightness.Magnitude(body, Constants.Sky, Clock.MomentOf(when));

    /// <summary>Westward, within ±180°.</summary>
    public Angle HourAngle(Body body, Ut1Instant when) => (Place(body, when).Gha + Site.Longitude).Signed();

    /// <summary>The airless direction, as the forward model predicts it.</summary>
    public View See(Body body, Ut1Instant when, Limb limb = default)
    {
        var moment = Clock.MomentOf(when);
        return View.Of(horizon.See(Constants.Sky.Place(body, moment), moment.Pole), limb, Site.Latitude);
    }

    /// <summary>The zenith distance at which it is seen through a standard atmosphere.</summary>
    public Angle Refracted(View view) => air.Observed(view.ZenithDistance);

    /// <summary>The airless zenith distance of what is seen at this one.</summary>
    public Angle Airless(Angle seen) => seen + air.AtObserved(seen);

    /// <summary>The first instant from a given one on at which a star or the Sun has an hour angle.</summary>
    public Ut1Instant Next(Body body, Angle hourAngle, Ut1Instant from)
    {
        var when = from.Plus((hourAngle - HourAngle(body, from)).Positive().TimeSeconds);
        for (var round = 0; round < 3; round++)
        {
            when = when.Plus((hourAngle - HourAngle(body, when)).Signed().TimeSeconds);
        }

        return when;
    }

    /// <summary>The angle between two directions.</summary>
    public static Angle Between(View a, View b) => new Site(a.Altitude, a.Azimuth).DistanceTo(new Site(b.Altitude, b.Azimuth));
}
