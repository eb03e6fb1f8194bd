namespace AstroLedger.Reduction;

/// <summary>One observation of a linear model: value = row · unknowns, within sigma.</summary>
internal readonly record struct Equation(double[] Row, double Value, double Sigma);

/// <summary>
/// A weighted fit by Gram–Schmidt. An unknown that the equations cannot tell from the others is left at zero, so that the
/// blunder test may take any equation away.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>Combinations of the unknowns whose columns are orthonormal.</summary>
    private readonly List<double[]> basis = [];

    public LeastSquares(IReadOnlyList<Equation> equations, int unknowns)
    {
        Unknowns = new double[unknowns];
        var columns = new List<double[]>();
        var misses = equations.Select(equation => equation.Value / equation.Sigma).ToArray();
        for (var j = 0; j < unknowns; j++)
        {
            var (column, combination) = (equations.Select(equation => equation.Row[j] / equation.Sigma).ToArray(), new double[unknowns]);
            combination[j] = 1;
            var before = Dot(column, column);
            for (var k = 0; k < columns.Count; k++)
            {
                var along = Dot(columns[k], column);
                Add(column, columns[k], -along);
                Add(combination, basis[k], -along);
            }

            if (Dot(column, column) is var after && after > 1e-12 * before)
            {
                columns.Add([.. column.Select(entry => entry / Math.Sqrt(after))]);
                basis.Add([.. combination.Select(entry => entry / Math.Sqrt(after))]);
                var share = Dot(columns[^1], misses);
                Add(misses, columns[^1], -share);
                Add(Unknowns, basis[^1], share);
            }
        }

        (SumOfSquares, DegreesOfFreedom) = (Dot(misses, misses), equations.Count - Rank);
    }

    public double[] Unknowns { get; }

    public int Rank => basis.Count;

    public int DegreesOfFreedom { get; }

    /// <summary>Of the residuals, each in its own sigma.</summary>
    public double SumOfSquares { get; }

    public double Residual(Equation equation) => equation.Value - Dot(equation.Row, Unknowns);

    /// <summary>Of two combinations of the unknowns, if the sigmas are true.</summary>
    public double Covariance(double[] a, double[] b) => basis.Sum(combination => Dot(a, combination) * Dot(b, combination));

    /// <summary>The variance of the fitted value in units of the equation's own. At 1 nothing checks the equation.</summary>
    public double Leverage(Equation equation) => Covariance(equation.Row, equation.Row) / (equation.Sigma * equation.Sigma);

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private static void Add(double[] sum, double[] term, double factor)
    {
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += term[i] * factor;
        }
    }
}
