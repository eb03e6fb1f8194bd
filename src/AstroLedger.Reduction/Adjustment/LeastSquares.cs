namespace AstroLedger.Reduction;

/// <summary>One observation of a linear model: value = row · unknowns, within sigma.</summary>
internal sealed record Equation(double[] Row, double Value, double Sigma);

/// <summary>
/// A weighted fit by Gram–Schmidt. An unknown that the equations cannot tell from the others is left at zero, so that the
/// blunder test may take any equation away.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>An unknown cannot be told from the others when less than this part of its column's square is its own.</summary>
    private const double Indistinct = 1e-12;

    /// <summary>Combinations of the unknowns, whose columns are orthonormal.</summary>
    private readonly List<double[]> basis = [];
    private readonly List<double[]> columns = [];

    /// <summary>The residuals, each in its own sigma.</summary>
    private readonly double[] misses;

    public LeastSquares(List<Equation> equations, int unknowns)
    {
        Unknowns = new double[unknowns];
        misses = new double[equations.Count];
        for (var i = 0; i < misses.Length; i++)
        {
            misses[i] = equations[i].Value / equations[i].Sigma;
        }

        for (var j = 0; j < unknowns; j++)
        {
            var (column, combination) = (new double[misses.Length], new double[unknowns]);
            combination[j] = 1;
            for (var i = 0; i < column.Length; i++)
            {
                column[i] = equations[i].Row[j] / equations[i].Sigma;
            }

            if (Orthonormalise(column, combination))
            {
                columns.Add(column);
                basis.Add(combination);
                var share = column.Dot(misses);
                misses.Add(column, -share);
                Unknowns.Add(combination, share);
            }
        }

        SumOfSquares = misses.Dot(misses);
    }

    public double[] Unknowns { get; }

    public int Rank => basis.Count;

    public int DegreesOfFreedom => misses.Length - Rank;

    /// <summary>Of the residuals, each in its own sigma.</summary>
    public double SumOfSquares { get; }

    /// <summary>The fit of some of the equations.</summary>
    public static LeastSquares Of(List<Equation> equations, List<int> chosen) =>
        new(chosen.ConvertAll(index => equations[index]), equations.Count > 0 ? equations[0].Row.Length : 0);

    public double Residual(Equation equation) => equation.Value - equation.Row.Dot(Unknowns);

    /// <summary>Of two combinations of the unknowns, if the sigmas are true.</summary>
    public double Covariance(double[] a, double[] b) => basis.Sum(combination => a.Dot(combination) * b.Dot(combination));

    /// <summary>The variance of the fitted value in units of the equation's own.</summary>
    public double Leverage(Equation equation) => Covariance(equation.Row, equation.Row) / (equation.Sigma * equation.Sigma);

    /// <summary>What one more unknown would take off the sum of squares; null where it cannot be told from the others.</summary>
    /// <param name="column">Its coefficient in each equation, over that equation's sigma. It is overwritten.</param>
    public double? GainBy(double[] column) =>
        Orthonormalise(column, new double[Unknowns.Length]) ? Math.Pow(column.Dot(misses), 2) : null;

    public Peeling Peel() => new(columns.ConvertAll(column => (double[])[.. column]), [.. misses]);

    /// <summary>Leaves what is the column's own, at unit length. False where that is next to nothing.</summary>
    private bool Orthonormalise(double[] column, double[] combination)
    {
        var whole = column.Dot(column);
        for (var k = 0; k < columns.Count; k++)
        {
            var along = columns[k].Dot(column);
            column.Add(columns[k], -along);
            combination.Add(basis[k], -along);
        }

        var own = column.Dot(column);
        column.Scale(1 / Math.Sqrt(own));
        combination.Scale(1 / Math.Sqrt(own));
        return own > Indistinct * whole;
    }
}
