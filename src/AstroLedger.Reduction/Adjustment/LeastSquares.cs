namespace AstroLedger.Reduction;

/// <summary>One observation of a linear model: value = row · unknowns, within sigma.</summary>
internal readonly record struct Equation(double[] Row, double Value, double Sigma);

/// <summary>
/// A weighted fit by Gram–Schmidt. An unknown that the equations cannot tell from the others is left at zero, so that the
/// blunder test may take any equation away.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>An unknown cannot be told from the others when less than this part of its column's square is its own.</summary>
    private const double Indistinct = 1e-12;

    /// <summary>Combinations of the unknowns whose columns are orthonormal.</summary>
    private readonly List<double[]> basis = [];

    public LeastSquares(IReadOnlyList<Equation> equations, int unknowns)
    {
        Unknowns = new double[unknowns];
        var columns = new List<double[]>();
        var misses = equations.Select(equation => equation.Value / equation.Sigma).ToArray();
        for (var j = 0; j < unknowns; j++)
        {
            var column = equations.Select(equation => equation.Row[j] / equation.Sigma).ToArray();
            var combination = new double[unknowns];
            combination[j] = 1;
            var whole = Dot(column, column);
            for (var k = 0; k < columns.Count; k++)
            {
                var along = Dot(columns[k], column);
                Add(column, columns[k], -along);
                Add(combination, basis[k], -along);
            }

            var own = Dot(column, column);
            if (own > Indistinct * whole)
            {
                columns.Add(Divide(column, Math.Sqrt(own)));
                basis.Add(Divide(combination, Math.Sqrt(own)));
                var share = Dot(column, misses);
                Add(misses, column, -share);
                Add(Unknowns, combination, share);
            }
        }

        SumOfSquares = Dot(misses, misses);
        DegreesOfFreedom = equations.Count - Rank;
    }

    public double[] Unknowns { get; }

    public int Rank => basis.Count;

    public int DegreesOfFreedom { get; }

    /// <summary>Of the residuals, each in its own sigma.</summary>
    public double SumOfSquares { get; }

    /// <summary>The fit of some of the equations.</summary>
    public static LeastSquares Of(IReadOnlyList<Equation> equations, IEnumerable<int> chosen) =>
        new([.. chosen.Select(index => equations[index])], equations.Count > 0 ? equations[0].Row.Length : 0);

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

    private static double[] Divide(double[] vector, double divisor)
    {
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] /= divisor;
        }

        return vector;
    }

    private static void Add(double[] sum, double[] term, double factor)
    {
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += term[i] * factor;
        }
    }
}
