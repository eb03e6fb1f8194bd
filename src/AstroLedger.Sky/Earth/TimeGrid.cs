namespace AstroLedger.Sky;

/// <summary>
/// Quantities that change slowly and cost much, evaluated once a day of TT and interpolated through six days. The grid
/// is fixed, so a value never depends on what else was asked for. Nutation and aberration hold to 0.1 mas.
/// </summary>
internal sealed class TimeGrid(Func<TtInstant, double[]> evaluate)
{
    /// <summary>Days that lie so far apart, 90 years, take turns in one slot. Threads that race for a slot write the same values.</summary>
    private const int Slots = 1 << 15;

    private readonly Node?[] nodes = new Node?[Slots];

    public void Interpolate(TtInstant tt, Span<double> values)
    {
        var day = (int)Math.Floor(tt.DaysSinceJ2000);
        var x = tt.DaysSinceJ2000 - day;
        double[] a = On(day - 2), b = On(day - 1), c = On(day), d = On(day + 1), e = On(day + 2), f = On(day + 3);

        // Lagrange's weights for the nodes at −2 to 3.
        var (outer, middle, inner) = ((x + 2) * (x - 3), (x + 1) * (x - 2), x * (x - 1));
        var (far, near, nearest) = (middle * inner / 120, outer * inner / 24, outer * middle / 12);
        var (wa, wb, wc, wd, we, wf) = (far * (3 - x), near * (x - 2), nearest * (1 - x), nearest * x, -near * (x + 1), far * (x + 2));
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i] + we * e[i] + wf * f[i];
        }
    }

    private double[] On(int day)
    {
        ref var slot = ref nodes[day & (Slots - 1)];
        return (slot is { } held && held.Day == day ? held : slot = new Node(day, evaluate(new TtInstant(day)))).Values;
    }

    private sealed record Node(int Day, double[] Values);
}
