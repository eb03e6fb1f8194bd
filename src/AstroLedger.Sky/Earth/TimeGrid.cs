using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>
/// Quantities that change slowly and cost much, evaluated once a day of TT and interpolated through six days. The grid
/// is fixed, so a value never depends on what else was asked for. Nutation and aberration hold to 0.1 mas.
/// </summary>
internal sealed class TimeGrid(Func<TtInstant, double[]> evaluate)
{
    /// <summary>The cache holds 90 years of days. Days that lie that far apart share a slot, and take turns.</summary>
    private const int Slots = 1 << 15;

    /// <summary>It needs no lock, since threads that race for a slot write the same values.</summary>
    private readonly Node?[] cache = new Node?[Slots];

    public void Interpolate(TtInstant tt, Span<double> values)
    {
        var day = (int)Math.Floor(tt.DaysSinceJ2000);
        var x = tt.DaysSinceJ2000 - day;

        // Lagrange's weights for the nodes at −2 to 3. Nodes that lie alike about the middle share a factor.
        var outerPair = (x + 2) * (x - 3);
        var middlePair = (x + 1) * (x - 2);
        var innerPair = x * (x - 1);
        var outerFactor = middlePair * innerPair / 120;
        var middleFactor = outerPair * innerPair / 24;
        var innerFactor = outerPair * middlePair / 12;
        var weight0 = outerFactor * (3 - x);
        var weight1 = middleFactor * (x - 2);
        var weight2 = innerFactor * (1 - x);
        var weight3 = innerFactor * x;
        var weight4 = -middleFactor * (x + 1);
        var weight5 = outerFactor * (x + 2);

        var node0 = ValuesOn(day - 2);
        var node1 = ValuesOn(day - 1);
        var node2 = ValuesOn(day);
        var node3 = ValuesOn(day + 1);
        var node4 = ValuesOn(day + 2);
        var node5 = ValuesOn(day + 3);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = weight0 * node0[i] + weight1 * node1[i] + weight2 * node2[i]
                + weight3 * node3[i] + weight4 * node4[i] + weight5 * node5[i];
        }
    }

    private double[] ValuesOn(int day)
    {
        var slot = day & (Slots - 1);
        var node = cache[slot];
        if (node is null || node.Day != day)
        {
            node = new Node(day, evaluate(new TtInstant(day)));
            cache[slot] = node;
        }

        return node.Values;
    }

    private sealed record Node(int Day, double[] Values);
}
