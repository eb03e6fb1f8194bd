using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Model;

/// <summary>Visual magnitudes, good enough to tell bodies apart: to 0.3, or to 0.6 for Saturn with its rings.</summary>
internal static class Brightness
{
    private const double SolarParallaxArcsec = 8.794143;
    private const double SunMagnitude = -26.7;

    public static double Magnitude(Body body, SkyModel sky, Moment when)
    {
        if (body is Star star)
        {
            return star.Magnitude;
        }

        if (body == SolarSystemBody.Sun)
        {
            return SunMagnitude;
        }

        var lighting = FindLighting(body, sky, when);
        var byDistance = 5 * Math.Log10(lighting.FromEarthAu * lighting.FromSunAu);
        return byDistance + AtUnitDistance(body, lighting.PhaseAngle.Degrees);
    }

    /// <summary>The part of the disc that is lit, from 0 to 1.</summary>
    public static double LitFraction(Body body, SkyModel sky, Moment when) =>
        (1 + Cos(FindLighting(body, sky, when).PhaseAngle)) / 2;

    /// <summary>
    /// The magnitude at one astronomical unit from both Sun and Earth, at a phase angle of i degrees.
    /// </summary>
    private static double AtUnitDistance(Body body, double i) => body.Name switch
    {
        "Moon" => 0.23 + 0.026 * i + 4e-9 * Math.Pow(i, 4),
        "Venus" => -4.40 + 0.0009 * i + 0.000239 * i * i - 0.00000065 * Math.Pow(i, 3),
        "Mars" => -1.52 + 0.016 * i,
        "Jupiter" => -9.40 + 0.005 * i,

        // Saturn, with its rings half open.
        _ => -9.4,
    };

    /// <summary>Solves the plane triangle of the Sun, the Earth and the body.</summary>
    private static Lighting FindLighting(Body body, SkyModel sky, Moment when)
    {
        var place = sky.Place(body, when);
        var sun = sky.Place(SolarSystemBody.Sun, when);
        var elongation = new Site(place.Declination, place.Gha).DistanceTo(new Site(sun.Declination, sun.Gha));
        var alongAu = DistanceAu(place) - DistanceAu(sun) * Cos(elongation);
        var acrossAu = DistanceAu(sun) * Sin(elongation);
        return new Lighting(DistanceAu(place), double.Hypot(alongAu, acrossAu), Atan2(acrossAu, alongAu));
    }

    private static double DistanceAu(GeocentricPlace place) =>
        Sin(FromArcseconds(SolarParallaxArcsec)) / Sin(place.Parallax);

    private readonly record struct Lighting(double FromEarthAu, double FromSunAu, Angle PhaseAngle);
}
