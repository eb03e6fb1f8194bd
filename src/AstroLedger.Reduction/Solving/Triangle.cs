namespace AstroLedger.Reduction;

/// <summary>Solves one measured zenith distance for one unknown. The spherical triangle picks the branch, the model the value.</summary>
internal static class Triangle
{
    /// <summary>The latitude nearer to the assumed one, unless the sight says on which side of the zenith the body was.</summary>
    public static (Site Site, View View)? ForLatitude(ForwardModel model, Pointing pointing)
    {
        var view = default(View);
        (Angle, double) Miss(Angle latitude)
        {
            view = model.See(pointing, model.Site with { Latitude = latitude });
            return (view.ZenithDistance - pointing.Airless, view.ZenithByLatitude);
        }

        return Root.Near(RoughLatitude(pointing, model.Site), Miss) is { } found && !(found.Abs() > Right)
            ? (model.Site with { Latitude = found }, view)
            : null;
    }

    /// <summary>The longitude on the side of the meridian that the sight or its time says.</summary>
    public static (Site Site, View View)? ForLongitude(ForwardModel model, Pointing pointing)
    {
        var view = default(View);
        (Angle, double) Miss(Angle longitude)
        {
            view = model.See(pointing, model.Site with { Longitude = longitude });
            return (view.ZenithDistance - pointing.Airless, view.ZenithByHourAngle);
        }

        return Root.Near(RoughLongitude(pointing, model.Site), Miss) is { } found ? (model.Site with { Longitude = found }, view) : null;
    }

    /// <summary>The body as seen when it had its measured altitude. A clock reading serves for its declination only.</summary>
    public static (Pointing Pointing, View View)? ForAzimuth(ForwardModel model, Pointing booked)
    {
        var pointing = booked.Sight.Time is null ? ForTime(model, booked) : booked;
        return pointing is not null && ForLongitude(model, pointing) is var (_, view) ? (pointing, view) : null;
    }

    /// <summary>
    /// The sight moved to the instant at which the body had its measured altitude, for a sight whose clock reading is missing or
    /// cannot say more than that.
    /// </summary>
    public static Pointing? ForTime(ForwardModel model, Pointing pointing)
    {
        for (var round = 0; round < 4; round++)
        {
            if (ForLongitude(model, pointing) is not var (turned, _))
            {
                return null;
            }

            pointing = model.Later(pointing, (turned.Longitude - model.Site.Longitude).TimeSeconds);
        }

        return pointing;
    }

    /// <summary>The zenith distance of the centre from the Earth's centre, to a fraction of a minute.</summary>
    public static Angle Geocentric(Pointing pointing) =>
        pointing.Airless + pointing.Place.Semidiameter * pointing.Sight.Limb.Up - pointing.Place.Parallax * Sin(pointing.Airless);

    /// <summary>cos z = sin φ sin δ + cos φ cos δ cos t has a root on each side of the foot of the body on the meridian.</summary>
    private static Angle RoughLatitude(Pointing pointing, Site site)
    {
        var sine = Sin(pointing.Place.Declination);
        var cosine = Cos(pointing.Place.Declination) * Cos(pointing.HourAngle(site));
        var foot = Atan2(sine, cosine);
        var away = Acos(Cos(Geocentric(pointing)) / double.Hypot(sine, cosine));
        var (withBodyNorth, withBodySouth) = ((foot - away).Signed(), (foot + away).Signed());
        var (northExists, southExists) = (!(withBodyNorth.Abs() > Right), !(withBodySouth.Abs() > Right));
        return pointing.Sight.Side switch
        {
            Side.North when northExists => withBodyNorth,
            Side.South when southExists => withBodySouth,
            _ when northExists != southExists => northExists ? withBodyNorth : withBodySouth,
            _ => (withBodySouth - site.Latitude).Abs() < (withBodyNorth - site.Latitude).Abs() ? withBodySouth : withBodyNorth,
        };
    }

    /// <summary>cos t = (cos z − sin φ sin δ) / (cos φ cos δ), with t negative in the east.</summary>
    private static Angle RoughLongitude(Pointing pointing, Site site)
    {
        var declination = pointing.Place.Declination;
        var byClock = pointing.HourAngle(site);
        var isEast = pointing.Sight switch
        {
            { Event: { } crossing } => crossing == Crossing.Rising,
            { Side: Side.East or Side.West } sight => sight.Side == Side.East,
            _ => byClock < Zero,
        };
        var size = Acos((Cos(Geocentric(pointing)) - Sin(site.Latitude) * Sin(declination)) / (Cos(site.Latitude) * Cos(declination)));
        return site.Longitude + ((isEast ? -size : size) - byClock).Signed();
    }
}
