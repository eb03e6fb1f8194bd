namespace AstroLedger.Reduction;

/// <summary>Visual magnitudes, well enough to tell one body from another: to 0.3, or 0.6 for Saturn with its rings.</summary>
internal static class Brightness
{
    private const double SolarParallaxArcsec = 8.794143;

    public static double Magnitude(Body body, SkyModel sky, Moment when)
    {
        if (body is Star || body == SolarSystemBody.Sun)
        {
            return (body as Star)?.Magnitude ?? -26.7;
        }

        var (fromEarth, fromSun, phase) = Triangle(body, sky, when);
        var i = phase.Degrees;
        return 5 * Math.Log10(fromEarth * fromSun) + body.Name switch
        {
            "Moon" => 0.23 + 0.026 * i + 4e-9 * Math.Pow(i, 4),
            "Venus" => -4.40 + 0.0009 * i + 0.000239 * i * i - 0.00000065 * Math.Pow(i, 3),
            "Mars" => -1.52 + 0.016 * i,
            "Jupiter" => -9.40 + 0.005 * i,
            _ => -9.4,
        };
    }

    /// <summary>The part of the disc that is lit, from 0 to 1.</summary>
    public static double LitFraction(Body body, SkyModel sky, Moment when) => (1 + Cos(Triangle(body, sky, when).Phase)) / 2;

    /// <summary>The plane triangle of Sun, Earth and body, with its sides in astronomical units.</summary>
    private static (double FromEarth, double FromSun, Angle Phase) Triangle(Body body, SkyModel sky, Moment when)
    {
        static double Distance(GeocentricPlace place) => Sin(FromArcseconds(SolarParallaxArcsec)) / Sin(place.Parallax);
        var (place, sun) = (sky.Place(body, when), sky.Place(SolarSystemBody.Sun, when));
        var apart = new Site(place.Declination, place.Gha).DistanceTo(new Site(sun.Declination, sun.Gha));
        var (along, across) = (Distance(place) - Distance(sun) * Cos(apart), Distance(sun) * Sin(apart));
        return (Distance(place), double.Hypot(along, across), Atan2(across, along));
    }
}
