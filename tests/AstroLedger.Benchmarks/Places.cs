using System.Diagnostics;
using System.Runtime.InteropServices;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Refraction;
using AstroLedger.Sky.Time;
using BenchmarkDotNet.Attributes;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Benchmarks;

/// <summary>
/// Observed places of twenty stars through one night, from UTC to azimuth and refracted zenith distance.
/// </summary>
public partial class Places
{
    public const int Pointings = 2000;

    /// <summary>2020-03-01.</summary>
    private const int Day = 58_909;

    private static readonly Site Site = new(FromDegrees(50), FromDegrees(30), 100);
    private static readonly Weather Weather = new(10, 1010, 0);

    private readonly SkyModel sky = ReferenceLibrary.Shared.Load(BuiltInConstants.Default).Sky;
    private readonly (Star Star, UtcInstant Utc, double Ut1MinusUtc, Pole Pole)[] night;

    public Places()
    {
        Star[] stars =
            [.. sky.Stars.Where(star => star.Declination.Degrees > 60).OrderBy(star => star.Magnitude).Take(20)];
        night =
        [
            .. from at in Enumerable.Range(0, Pointings)
               let utc = new UtcInstant(Day, 16 * 3600 + at * 14.3)
               let moment = sky.At(utc)
               select (stars[at % stars.Length], utc, (moment.Ut1.DaysSinceJ2000 - utc.TakenAsUt1()
                   .DaysSinceJ2000) * Days.Seconds, moment.Pole),
        ];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Pointings)]
    public double Erfa() => Enumerable.Range(0, Pointings).Sum(at => ByErfa(at, Weather.Hectopascals).Latitude.Radians);

    [Benchmark(OperationsPerInvoke = Pointings)]
    public double AstroLedger()
    {
        var (horizon, air, sum) = (sky.HorizonOf(Site), RefractionModel.RayTrace.In(Weather, Site), 0.0);
        foreach (var (star, utc, _, _) in night)
        {
            var moment = sky.At(utc);
            var seen = horizon.See(sky.Place(star, moment), moment.Pole);
            sum += seen.Azimuth.Radians + air.Observed(seen.ZenithDistance).Radians;
        }

        return sum;
    }

    /// <returns>The seconds that so many calls of <c>eraAtco13</c> take.</returns>
    public double TimeErfa(int calls)
    {
        var watch = Stopwatch.StartNew();
        for (var at = 0; at < calls; at++)
        {
            ByErfa(at % Pointings, Weather.Hectopascals);
        }

        return watch.Elapsed.TotalSeconds;
    }

    /// <summary>Without air, since the two have different models of refraction.</summary>
    public double GreatestDifferenceMas() => Enumerable.Range(0, Pointings).Max(at =>
    {
        var moment = sky.At(night[at].Utc);
        var (seen, other) = (sky.HorizonOf(Site).See(sky.Place(night[at].Star, moment), moment.Pole), ByErfa(at, 0));
        var across = (seen.Azimuth - other.Longitude).Signed() * Cos(seen.Altitude);
        return 1000 * double.Hypot((seen.Altitude - other.Latitude).Arcseconds, across.Arcseconds);
    });

    [LibraryImport("liberfa.so.1", EntryPoint = "eraAtco13")]
    private static partial int Atco13(
        double rc, double dc, double pr, double pd, double px, double rv, double utc1, double utc2, double dut1,
        double elong, double phi, double hm, double xp, double yp, double phpa, double tc, double rh, double wl,
        out double aob, out double zob, out double hob, out double dob, out double rob, out double eo);

    /// <returns>The altitude and the azimuth, as a latitude and a longitude.</returns>
    private Site ByErfa(int at, double hectopascals)
    {
        var (star, utc, ut1MinusUtc, pole) = night[at];
        _ = Atco13(
            star.RightAscension.Radians,
            star.Declination.Radians,
            FromArcseconds(star.RaMotionMasPerYear / 1000).Radians / Cos(star.Declination),
            FromArcseconds(star.DeclinationMotionMasPerYear / 1000).Radians,
            star.ParallaxMas / 1000,
            star.RadialVelocityKmPerS,
            2_400_000.5 + utc.Day,
            utc.Seconds / Days.Seconds,
            ut1MinusUtc,
            Site.Longitude.Radians,
            Site.Latitude.Radians,
            Site.HeightMetres,
            pole.X.Radians, pole.Y.Radians, hectopascals, Weather.Celsius, 0, 0.574,
            out var azimuth, out var zenithDistance, out _, out _, out _, out _);
        return new(Right - new Angle(zenithDistance), new Angle(azimuth));
    }
}
