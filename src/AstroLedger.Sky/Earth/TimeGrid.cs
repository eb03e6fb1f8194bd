using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>
/// Quantities that change slowly and cost much, evaluated once a day of TT and interpolated through six days. The grid
/// is fixed, so a value never depends on what else was asked for. Nutation and aberration hold to 0.1 mas.
/// </summary>
internal sealed class TimeGrid
{
    /// <summary>The values of one day, padded with zeros, so that they can be worked on four at a time.</summary>
    public const int Width = Parts * Lanes;

    private const int Parts = 3;
    private const int Lanes = 4;
    private const int NodesInWindow = 6;
    private const int CachedWindows = 64;

    /// <summary>For a day, the values from two days before it to three days after, one day after another.</summary>
    private readonly DayCache<double[]> windows;

    /// <param name="evaluate">Gives at most <see cref="Width"/> values.</param>
    public TimeGrid(Func<TtInstant, double[]> evaluate)
    {
        var nodes = new DayCache<double[]>(day => evaluate(new TtInstant(day)));
        windows = new(day => Gather(nodes, firstDay: day - 2), CachedWindows);
    }

    /// <param name="values">Has room for <see cref="Width"/>.</param>
    public void Interpolate(TtInstant tt, Span<double> values)
    {
        var day = Math.Floor(tt.DaysSinceJ2000);
        var x = tt.DaysSinceJ2000 - day;

        // Lagrange's weights for the nodes at −2 to 3. Nodes that lie alike about the middle share a factor.
        var outerPair = (x + 2) * (x - 3);
        var middlePair = (x + 1) * (x - 2);
        var innerPair = x * (x - 1);
        var outerFactor = middlePair * innerPair * (1.0 / 120);
        var middleFactor = outerPair * innerPair * (1.0 / 24);
        var innerFactor = outerPair * middlePair * (1.0 / 12);
        var weight0 = Vector256.Create(outerFactor * (3 - x));
        var weight1 = Vector256.Create(middleFactor * (x - 2));
        var weight2 = Vector256.Create(innerFactor * (1 - x));
        var weight3 = Vector256.Create(innerFactor * x);
        var weight4 = Vector256.Create(-middleFactor * (x + 1));
        var weight5 = Vector256.Create(outerFactor * (x + 2));

        var window = MemoryMarshal.Cast<double, Vector256<double>>(windows[(int)day].AsSpan(0, NodesInWindow * Width));
        var results = MemoryMarshal.Cast<double, Vector256<double>>(values[..Width]);
        for (var i = 0; i < Parts; i++)
        {
            results[i] = weight0 * window[i] + weight1 * window[Parts + i] + weight2 * window[2 * Parts + i]
                + weight3 * window[3 * Parts + i] + weight4 * window[4 * Parts + i] + weight5 * window[5 * Parts + i];
        }
    }

    private static double[] Gather(DayCache<double[]> nodes, int firstDay)
    {
        var window = new double[NodesInWindow * Width];
        for (var node = 0; node < NodesInWindow; node++)
        {
            nodes[firstDay + node].CopyTo(window.AsSpan(node * Width, Width));
        }

        return window;
    }
}
