namespace AstroLedger.Reduction;

/// <summary>Solves one measured zenith distance for one unknown: the spherical triangle picks the branch, the full model the value.</summary>
internal static class Triangle
{
    /// <summary>The latitude nearer to the assumed one, unless the sight says on which side of the zenith the body was.</summary>
    public static Site? ForLatitude(ForwardModel model, Pointing pointing)
    {
        var (site, declination) = (model.Site, pointing.Place.Declination);
        var (sine, cosine) = (Sin(declination), Cos(declination) * Cos(pointing.HourAngle(site)));
        var (under, away) = (Atan2(sine, cosine), Acos(Cos(Geocentric(pointing)) / double.Hypot(sine, cosine)));
        var (north, south) = ((under - away).Signed(), (under + away).Signed());
        var start = pointing.Sight.Side switch
        {
            Side.North or Side.South when north.Abs() < Right && south.Abs() < Right => pointing.Sight.Side == Side.North ? north : south,
            _ => new[] { north, south }.MinBy(latitude => (latitude - site.Latitude).Abs().Radians + (latitude.Abs() > Right ? 10 : 0)),
        };
        return Root.Near(start, latitude => model.See(pointing, site with { Latitude = latitude }) is var view
            ? (view.ZenithDistance - pointing.Airless, view.ZenithByLatitude)
            : default) is { } found && !(found.Abs() > Right)
            ? site with { Latitude = found }
            : null;
    }

    /// <summary>The longitude on the side of the meridian that the sight or its time says.</summary>
    public static Site? ForLongitude(ForwardModel model, Pointing pointing)
    {
        var (site, declination, now) = (model.Site, pointing.Place.Declination, pointing.HourAngle(model.Site));
        var isEast = pointing.Sight.Event is { } crossing ? crossing == Crossing.Rising
            : pointing.Sight.Side is Side.East or Side.West ? pointing.Sight.Side == Side.East
            : now < Zero;
        var size = Acos((Cos(Geocentric(pointing)) - Sin(site.Latitude) * Sin(declination)) / (Cos(site.Latitude) * Cos(declination)));
        var start = site.Longitude + ((isEast ? -size : size) - now).Signed();
        return Root.Near(start, longitude => model.See(pointing, site with { Longitude = longitude }) is var view
            ? (view.ZenithDistance - pointing.Airless, view.ZenithByHourAngle)
            : default) is { } found
            ? site with { Longitude = found }
            : null;
    }

    /// <summary>
    /// The sight moved to the instant at which the body had its measured altitude, for a sight whose clock reading is missing or
    /// cannot say more than that.
    /// </summary>
    public static Pointing? ForTime(ForwardModel model, Pointing pointing)
    {
        for (var round = 0; round < 4; round++)
        {
            if (ForLongitude(model, pointing) is not { } turned)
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
}
