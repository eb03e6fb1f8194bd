namespace AstroLedger.Reduction;

/// <param name="AltitudeDegrees">As seen, through a standard atmosphere.</param>
/// <param name="DistanceDegrees">From the direction that was observed.</param>
public sealed record Candidate(string Body, double Magnitude, double AzimuthDegrees, double AltitudeDegrees, double DistanceDegrees);

/// <summary>Finds the bodies that stood near a direction, as seen through a standard atmosphere.</summary>
internal static class BodySearch
{
    /// <summary>The faintest magnitude that a navigator is likely to observe.</summary>
    public const double NavigationalMagnitude = 3;

    /// <summary>The three nearest, the nearest first.</summary>
    public static List<Candidate> Nearest(
        Constants constants, Site site, Moment moment, Angle altitude, Angle azimuth, double faintest)
    {
        var horizon = constants.Sky.HorizonOf(site);
        var air = constants.Refraction.In(Weather.Standard, site);
        var seenZenithDistance = Right - altitude;
        var observed = new Site(Right - (seenZenithDistance + air.AtObserved(seenZenithDistance)), azimuth);
        var nearest =
            from body in SolarSystemBody.All.Concat<Body>(constants.Sky.Stars)
            let magnitude = Brightness.Magnitude(body, constants.Sky, moment)
            where magnitude <= faintest
            let view = View.Of(horizon.See(constants.Sky.Place(body, moment), moment.Pole), default, site.Latitude)
            where view.Altitude.Degrees > -2
            let distance = new Site(view.Altitude, view.Azimuth).DistanceTo(observed).Degrees
            let seenAltitude = 90 - air.Observed(view.ZenithDistance).Degrees
            orderby distance
            select new Candidate(body.Name, Math.Round(magnitude, 1), view.Azimuth.Degrees, seenAltitude, distance);
        return [.. nearest.Take(3)];
    }
}
