namespace AstroLedger.Reduction.Adjustment;

/// <summary>One observation as a linear equation: the sum of each coefficient times its unknown is the value.</summary>
/// <param name="Coefficients">One for each unknown of the adjustment, in their order.</param>
/// <param name="Sigma">The standard error of the value, in the value's unit.</param>
internal sealed record ObservationEquation(double[] Coefficients, double Value, double Sigma)
{
    /// <summary>The kind of an equation that is made from readings of several kinds.</summary>
    public const int MixedKinds = -1;

    /// <summary>The set whose own unknowns it holds. Sets are numbered from zero.</summary>
    public int Set { get; init; }

    /// <summary>
    /// Equations of one kind, such as pointings at a mark, are taken to scatter alike. Kinds are numbered from zero,
    /// and matter only to the blunder test.
    /// </summary>
    public int Kind { get; init; }

    // It has no setter, because the weight is worked out from it only once.
    public double Sigma { get; } = Sigma;

    public double Weight { get; } = 1 / (Sigma * Sigma);

    /// <param name="order">For each place in the row, the index of its coefficient.</param>
    public void CopyCoefficients(int[] order, Span<double> row)
    {
        for (var i = 0; i < order.Length; i++)
        {
            row[i] = Coefficients[order[i]];
        }
    }

    /// <summary>The weighted mean of equations of one set and kind.</summary>
    public static ObservationEquation Mean(ObservationEquation[] equations)
    {
        var totalWeight = equations.Sum(equation => equation.Weight);
        var coefficients = new double[equations[0].Coefficients.Length];
        var value = 0.0;
        foreach (var equation in equations)
        {
            var share = equation.Weight / totalWeight;
            value += share * equation.Value;
            for (var i = 0; i < coefficients.Length; i++)
            {
                coefficients[i] += share * equation.Coefficients[i];
            }
        }

        return new ObservationEquation(coefficients, value, Sigma: 1 / Math.Sqrt(totalWeight))
        {
            Set = equations[0].Set,
            Kind = equations[0].Kind,
        };
    }
}
