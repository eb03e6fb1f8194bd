using System.Collections.Concurrent;

namespace AstroLedger.Sky;

/// <summary>
/// Quantities that change slowly and cost much, evaluated every 12 hours of TT and interpolated by a cubic. The grid
/// is fixed, so a value never depends on what else was asked for. Nutation and aberration hold to 0.04 mas.
/// </summary>
internal sealed class TimeGrid(Func<TtInstant, double[]> evaluate)
{
    private const double StepDays = 0.5;
    private readonly ConcurrentDictionary<int, double[]> nodes = new();

    public void Interpolate(TtInstant tt, Span<double> values)
    {
        var position = tt.DaysSinceJ2000 / StepDays;
        var index = (int)Math.Floor(position);
        var x = position - index;
        double[] a = Node(index - 1), b = Node(index), c = Node(index + 1), d = Node(index + 2);

        // Lagrange's weights for the nodes at −1, 0, 1 and 2.
        var (wa, wb) = (-x * (x - 1) * (x - 2) / 6, (x + 1) * (x - 1) * (x - 2) / 2);
        var (wc, wd) = (-(x + 1) * x * (x - 2) / 2, (x + 1) * x * (x - 1) / 6);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    private double[] Node(int index) =>
        nodes.GetOrAdd(index, static (index, evaluate) => evaluate(new TtInstant(index * StepDays)), evaluate);
}
