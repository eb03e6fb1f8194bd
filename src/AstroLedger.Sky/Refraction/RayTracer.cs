using System.Runtime.Intrinsics;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Refraction;

/// <summary>The bending of a ray through an <see cref="Atmosphere"/>: the integral of −tan z dn / n along it.</summary>
/// <remarks>
/// Along the ray n r sin z is constant, which gives its zenith distance z at each radius r. The air is integrated in
/// three layers, each by Gauss and Legendre's rule of eight points.
/// </remarks>
internal sealed class RayTracer
{
    /// <summary>Up to this zenith distance, 86°, the quick sum over fixed heights holds to 0.01 mas.</summary>
    private const double QuickSumLimitRadians = 1.5;

    /// <summary>Up to this one, 74°, that sum's series in odd powers of tan z holds to as much.</summary>
    private const double SeriesLimitRadians = 1.3;

    private const int SeriesTerms = 8;
    private const int MostNewtonRounds = 20;
    private const double RadiusToleranceMetres = 1e-3;

    private readonly Atmosphere atmosphere;

    /// <summary>n r at the ground.</summary>
    private readonly double groundIndexTimesRadius;

    /// <summary>At each fixed height, the ray's sin z over its sin z at the ground.</summary>
    private readonly double[] sineRatios = new double[LayerTops.Length * 2 * Nodes.Length];

    /// <summary>At each fixed height, −dn / n with the rule's weight.</summary>
    private readonly double[] indexChanges = new double[LayerTops.Length * 2 * Nodes.Length];

    /// <summary>The coefficients of tan z, tan³ z and so on.</summary>
    private readonly double[] series = new double[SeriesTerms];

    public RayTracer(Atmosphere atmosphere)
    {
        this.atmosphere = atmosphere;
        var bottom = atmosphere.GroundRadius;
        groundIndexTimesRadius = atmosphere.InTroposphere(bottom).Value * bottom;

        var point = 0;
        foreach (var top in LayerTops)
        {
            var middle = (bottom + top) / 2;
            var halfDepth = (top - bottom) / 2;
            for (var i = 0; i < Nodes.Length; i++)
            {
                foreach (var side in Sides)
                {
                    var radius = middle + side * halfDepth * Nodes[i];
                    var index = IndexAt(radius, top);
                    sineRatios[point] = groundIndexTimesRadius / (index.Value * radius);
                    indexChanges[point] = -index.Slope / index.Value * Weights[i] * halfDepth;
                    AddToSeries(sineRatios[point], indexChanges[point]);
                    point++;
                }
            }

            bottom = top;
        }
    }

    private static ReadOnlySpan<double> LayerTops =>
        [Atmosphere.TropopauseRadius, Atmosphere.EarthRadius + 28_000, Atmosphere.EarthRadius + 80_000];

    /// <summary>The rule's points on [−1, 1]. Each stands on both sides of the middle, with the same weight.</summary>
    private static ReadOnlySpan<double> Nodes =>
        [0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363];

    private static ReadOnlySpan<double> Weights =>
        [0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

    private static ReadOnlySpan<double> Sides => [1, -1];

    /// <summary>The whole bending of a ray that arrives at the ground at a zenith distance.</summary>
    public Angle Bending(Angle z) => z.Radians switch
    {
        < SeriesLimitRadians => SumSeries(z),
        < QuickSumLimitRadians => SumOverHeights(z),
        _ => SumOverZenithDistances(z),
    };

    /// <summary>
    /// With t the tangent at the ground and q the ratio of the sines, the tangent at a height is q t / √(1 + ε t²),
    /// where ε = 1 − q². This adds that height's binomial series.
    /// </summary>
    private void AddToSeries(double sineRatio, double indexChange)
    {
        var term = indexChange * sineRatio;
        for (var power = 0; power < SeriesTerms; power++)
        {
            series[power] += term;
            term *= (sineRatio * sineRatio - 1) * (power + 0.5) / (power + 1);
        }
    }

    private Angle SumSeries(Angle z)
    {
        var tan = Angle.Tan(z);
        var second = tan * tan;
        var fourth = second * second;

        // In halves, which the processor works on side by side.
        var low = series[0] + series[1] * second + (series[2] + series[3] * second) * fourth;
        var high = series[4] + series[5] * second + (series[6] + series[7] * second) * fourth;
        return new Angle((low + high * (fourth * fourth)) * tan);
    }

    private Angle SumOverHeights(Angle z)
    {
        var sineAtGround = Angle.Sin(z);
        var bending = Vector256<double>.Zero;
        for (var point = 0; point < sineRatios.Length; point += Vector256<double>.Count)
        {
            var sine = Vector256.Create(sineRatios, point) * sineAtGround;
            var cosine = Vector256.Sqrt(Vector256<double>.One - sine * sine);
            bending += Vector256.Create(indexChanges, point) * sine / cosine;
        }

        return new Angle(bending[0] + bending[1] + bending[2] + bending[3]);
    }

    /// <summary>Auer and Standish's form, which costs much more but is smooth even at the horizon.</summary>
    private Angle SumOverZenithDistances(Angle z)
    {
        var invariant = groundIndexTimesRadius * Angle.Sin(z);
        var bending = 0.0;
        var bottom = atmosphere.GroundRadius;
        var zAtBottom = z.Radians;
        foreach (var top in LayerTops)
        {
            var zAtTop = Math.Asin(Math.Min(1, invariant / (IndexAt(top, top).Value * top)));
            var middleZ = (zAtBottom + zAtTop) / 2;
            var halfRange = (zAtBottom - zAtTop) / 2;
            for (var i = 0; i < Nodes.Length; i++)
            {
                foreach (var side in Sides)
                {
                    var indexTimesRadius = invariant / Math.Sin(middleZ + side * halfRange * Nodes[i]);
                    var roughRadius = (bottom + top) / 2 - side * (top - bottom) / 2 * Nodes[i];
                    bending += halfRange * Weights[i] * Integrand(indexTimesRadius, roughRadius, top);
                }
            }

            bottom = top;
            zAtBottom = zAtTop;
        }

        return new Angle(bending);
    }

    /// <summary>−r n′ / (n + r n′) at the radius where n r has the given value, which Newton's method finds.</summary>
    private double Integrand(double indexTimesRadius, double radius, double layerTop)
    {
        for (var round = 0; ; round++)
        {
            var (index, slope) = IndexAt(radius, layerTop);
            var step = (index * radius - indexTimesRadius) / (index + radius * slope);
            if (Math.Abs(step) < RadiusToleranceMetres || round == MostNewtonRounds)
            {
                return -radius * slope / (index + radius * slope);
            }

            radius -= step;
        }
    }

    /// <remarks>The layer chooses the formula, since the slope jumps at the tropopause.</remarks>
    private RefractiveIndex IndexAt(double radius, double layerTop) =>
        layerTop == Atmosphere.TropopauseRadius ? atmosphere.InTroposphere(radius) : atmosphere.InStratosphere(radius);
}
