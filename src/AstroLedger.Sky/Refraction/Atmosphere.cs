using System.Runtime.Intrinsics;

namespace AstroLedger.Sky;

/// <summary>
/// The model atmosphere of the Explanatory Supplement (1992, §3.281): the temperature falls 6.5 K a kilometre to the
/// tropopause at 11 km, and is constant above it. Real air departs from any model by minutes of arc at the horizon.
/// </summary>
internal sealed class Atmosphere
{
    private const double EarthRadius = 6_378_120;
    private const double Tropopause = EarthRadius + 11_000;
    private const double LapseRate = 0.0065;
    private const double GasConstant = 8314.32;
    private const double DryAirMass = 28.9644;
    private const double VapourMass = 18.0152;
    private const double VapourExponent = 18.36;
    private const double SquaredMicrons = 0.574 * 0.574;

    /// <summary>(n − 1) T / P of dry air, in K/hPa (IAG 1999).</summary>
    private const double DryRefractivity = (287.6155 + (1.62887 + 0.01360 / SquaredMicrons) / SquaredMicrons) * 273.15e-6 / 1013.25;

    private const double VapourRefractivity = 11.2684e-6;

    /// <summary>Up to this zenith distance, 86°, the sum over fixed heights holds to 0.01 mas.</summary>
    private const double SteepRadians = 1.5;

    /// <summary>At the rule's nodes in each layer, the ray's sin z for each unit of that at the ground.</summary>
    private readonly double[] sines = new double[Tops.Length * 2 * Nodes.Length];

    /// <summary>At the same heights, −dn / n with the rule's weight.</summary>
    private readonly double[] thinning = new double[Tops.Length * 2 * Nodes.Length];

    private readonly double radius;
    private readonly double kelvin;
    private readonly double exponent;
    private readonly double dry;
    private readonly double wet;
    private readonly double atTropopause;
    private readonly double inverseScaleHeight;

    public Atmosphere(Weather weather, Site site)
    {
        (radius, kelvin) = (EarthRadius + Math.Min(site.HeightMetres, 10_900), weather.Kelvin);
        var gravity = 9.784 * (1 - 0.0026 * Angle.Cos(2 * site.Latitude) - 2.8e-7 * site.HeightMetres);
        exponent = gravity * DryAirMass / (GasConstant * LapseRate);

        var vapour = VapourPressure(weather);
        var lightness = vapour * (1 - VapourMass / DryAirMass) * exponent / (VapourExponent - exponent);
        dry = DryRefractivity * (weather.Hectopascals + lightness) / kelvin;
        wet = (DryRefractivity * lightness + VapourRefractivity * vapour) / kelvin;
        atTropopause = Troposphere(Tropopause).Index - 1;
        inverseScaleHeight = gravity * DryAirMass / (GasConstant * (kelvin - LapseRate * (Tropopause - radius)));

        var (count, bottom, atGround) = (0, radius, Troposphere(radius).Index * radius);
        foreach (var top in Tops)
        {
            for (var i = 0; i < 2 * Nodes.Length; i++)
            {
                var r = (bottom + top) / 2 + (top - bottom) / 2 * Nodes[i / 2] * (i % 2 == 0 ? 1 : -1);
                var (n, slope) = Air(r, low: top == Tropopause);
                (sines[count], thinning[count++]) = (atGround / (n * r), -slope / n * Weights[i / 2] * (top - bottom) / 2);
            }

            bottom = top;
        }
    }

    /// <summary>Of the layers that are integrated one by one.</summary>
    private static ReadOnlySpan<double> Tops => [Tropopause, EarthRadius + 28_000, EarthRadius + 80_000];

    // Gauss and Legendre's rule of eight points on [−1, 1], which is symmetric.
    private static ReadOnlySpan<double> Nodes => [0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363];

    private static ReadOnlySpan<double> Weights => [0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

    /// <summary>The whole bending of a ray that arrives at zenith distance z: the integral of −tan z dn / n along it.</summary>
    public Angle Bending(Angle z) => z.Radians < SteepRadians ? OverHeights(z) : OverZenithDistances(z);

    /// <summary>Along the ray n r sin z is constant, which gives its z at each height.</summary>
    private Angle OverHeights(Angle z)
    {
        var (atGround, bending) = (Angle.Sin(z), Vector256<double>.Zero);
        for (var i = 0; i < sines.Length; i += Vector256<double>.Count)
        {
            var sine = Vector256.Create(sines, i) * atGround;
            bending += Vector256.Create(thinning, i) * sine / Vector256.Sqrt(Vector256<double>.One - sine * sine);
        }

        return new Angle(bending[0] + bending[1] + bending[2] + bending[3]);
    }

    /// <summary>With z as the variable (Auer and Standish) the integrand is smooth even at the horizon, but costs much more.</summary>
    private Angle OverZenithDistances(Angle z)
    {
        var invariant = Troposphere(radius).Index * radius * Angle.Sin(z);
        var (bending, bottom, zAtBottom) = (0.0, radius, z.Radians);
        foreach (var top in Tops)
        {
            var low = top == Tropopause;
            var zAtTop = Math.Asin(Math.Min(1, invariant / (Air(top, low).Index * top)));
            var (middle, half) = ((zAtBottom + zAtTop) / 2, (zAtBottom - zAtTop) / 2);
            for (var i = 0; i < Nodes.Length; i++)
            {
                var (guess, reach) = ((bottom + top) / 2, (top - bottom) / 2 * Nodes[i]);
                bending += half * Weights[i] * (Integrand(invariant / Math.Sin(middle + half * Nodes[i]), guess - reach, low)
                    + Integrand(invariant / Math.Sin(middle - half * Nodes[i]), guess + reach, low));
            }

            (bottom, zAtBottom) = (top, zAtTop);
        }

        return new Angle(bending);
    }

    /// <summary>−r n′ / (n + r n′) at the radius where n r has the given value, which Newton's method finds.</summary>
    private double Integrand(double indexTimesRadius, double r, bool low)
    {
        for (var round = 0; ; round++)
        {
            var (n, slope) = Air(r, low);
            var step = (n * r - indexTimesRadius) / (n + r * slope);
            if (Math.Abs(step) < 1e-3 || round == 20)
            {
                return -r * slope / (n + r * slope);
            }

            r -= step;
        }
    }

    private (double Index, double Slope) Air(double r, bool low)
    {
        if (low)
        {
            return Troposphere(r);
        }

        var refractivity = atTropopause * Math.Exp(-inverseScaleHeight * (r - Tropopause));
        return (1 + refractivity, -inverseScaleHeight * refractivity);
    }

    private (double Index, double Slope) Troposphere(double r)
    {
        var ratio = 1 - LapseRate * (r - radius) / kelvin;
        var log = Math.Log(ratio);
        var (dryPart, wetPart) = (dry * Math.Exp((exponent - 2) * log), wet == 0 ? 0 : wet * Math.Exp((VapourExponent - 2) * log));
        return (1 + (dryPart - wetPart) * ratio, -LapseRate / kelvin * ((exponent - 1) * dryPart - (VapourExponent - 1) * wetPart));
    }

    /// <summary>In hPa, from Gill's formula (1982) for saturation.</summary>
    private static double VapourPressure(Weather weather)
    {
        var (t, pressure, humidity) = weather;
        var saturated = Math.Pow(10, (0.7859 + 0.03477 * t) / (1 + 0.00412 * t)) * (1 + pressure * (4.5e-6 + 6e-10 * t * t));
        return humidity * saturated / (1 - (1 - humidity) * saturated / pressure);
    }
}
