namespace AstroLedger.Reduction.Adjustment;

/// <summary>The adjustment of observation equations by weighted least squares.</summary>
/// <remarks>
/// An unknown that the equations cannot separate is held at zero, so that any equation may be taken away for a test.
/// Whoever reports a value must first look at <see cref="Inseparable"/>. Covariances take the sigmas as true.
/// </remarks>
internal sealed class LeastSquaresFit
{
    private readonly IReadOnlyList<Unknown> unknowns;

    /// <summary>The indices of the unknowns in the order of elimination: a set's own, then the shared.</summary>
    private readonly int[] order;

    private readonly int ownCount;
    private readonly SetElimination normals;

    public LeastSquaresFit(IReadOnlyList<Unknown> unknowns, List<ObservationEquation> equations)
    {
        this.unknowns = unknowns;
        ownCount = unknowns.Count(unknown => unknown.BelongsToSet);
        order = EliminationOrder();
        normals = new SetElimination(equations, order, ownCount);
        DegreesOfFreedom = equations.Count - normals.Rank;
        foreach (var equation in equations)
        {
            var residual = Residual(equation);
            SumOfSquares += equation.Weight * residual * residual;
        }
    }

    public int DegreesOfFreedom { get; }

    /// <summary>The sum of the squares of the residuals, each divided by its sigma.</summary>
    public double SumOfSquares { get; }

    /// <summary>The scatter of the residuals in units of their sigmas; null where no equation is spare.</summary>
    public double? UnitSigma => DegreesOfFreedom > 0 ? Math.Sqrt(SumOfSquares / DegreesOfFreedom) : null;

    /// <summary>How many of the shared unknowns the equations determine.</summary>
    public int SharedRank => normals.SharedRank;

    /// <summary>The value of an unknown. For one that belongs to a set, say which set.</summary>
    public double ValueOf(Unknown unknown, int set = 0) => normals.ValuesIn(set)[PositionOf(unknown)];

    /// <summary>The observed value less the adjusted one. The equation need not be one of those adjusted.</summary>
    public double Residual(ObservationEquation equation)
    {
        var values = normals.ValuesIn(equation.Set);
        var residual = equation.Value;
        for (var i = 0; i < order.Length; i++)
        {
            residual -= equation.Coefficients[order[i]] * values[i];
        }

        return residual;
    }

    /// <summary>The variance of an equation's adjusted value, as a part of the variance of its observed one.</summary>
    public double Leverage(ObservationEquation equation) => equation.Weight * Covariance(equation, equation);

    /// <summary>
    /// The part of an error in an adjusted equation that shows in its own residual: 0 where nothing checks it, and
    /// nearly 1 where much does. The redundancy numbers add up to the degrees of freedom.
    /// </summary>
    public double Redundancy(ObservationEquation equation) => 1 - Leverage(equation);

    /// <summary>How far an unknown moves when the value of an adjusted equation grows by one.</summary>
    public double Influence(ObservationEquation equation, Unknown unknown) =>
        equation.Weight * Covariance(equation, EquationFor(unknown, equation.Set));

    public double Covariance(Unknown first, Unknown second, int set = 0) =>
        Covariance(EquationFor(first, set), EquationFor(second, set));

    /// <summary>The covariance of the adjusted values of two equations.</summary>
    public double Covariance(ObservationEquation first, ObservationEquation second)
    {
        Span<double> firstRow = stackalloc double[order.Length];
        Decorrelate(first, firstRow);
        scoped var secondRow = firstRow;
        if (!ReferenceEquals(first, second))
        {
            secondRow = stackalloc double[order.Length];
            Decorrelate(second, secondRow);
        }

        var sum = 0.0;
        var shareOwnUnknowns = normals.BlockOf(first.Set) == normals.BlockOf(second.Set);
        for (var i = shareOwnUnknowns ? 0 : ownCount; i < order.Length; i++)
        {
            sum += firstRow[i] * secondRow[i];
        }

        return sum;
    }

    /// <summary>What one more shared unknown would come to, found without solving again.</summary>
    /// <param name="equations">Those that were adjusted.</param>
    /// <param name="column">The new unknown's coefficient in each of them.</param>
    public FurtherUnknown Estimate(List<ObservationEquation> equations, ReadOnlySpan<double> column)
    {
        var size = order.Length;
        var productsByBlock = new double[normals.BlockCount * size];
        var diagonal = 0.0;
        var rightHandSide = 0.0;
        for (var row = 0; row < column.Length; row++)
        {
            var equation = equations[row];
            var weighted = equation.Weight * column[row];
            diagonal += weighted * column[row];
            rightHandSide += weighted * Residual(equation);
            var products = productsByBlock.AsSpan(normals.BlockOf(equation.Set) * size, size);
            for (var i = 0; i < size; i++)
            {
                products[i] += weighted * equation.Coefficients[order[i]];
            }
        }

        var pivot = diagonal - normals.ExplainedPart(productsByBlock);
        return pivot > NormalEquations.LeastPivotShare * diagonal
            ? new FurtherUnknown(Value: rightHandSide / pivot, Gain: rightHandSide * rightHandSide / pivot)
            : default;
    }

    /// <summary>The unknowns that can change together, or alone, without changing any adjusted value.</summary>
    public List<Unknown> Inseparable()
    {
        var isInseparable = normals.FindInseparable();
        return [.. unknowns.Where(unknown => isInseparable[PositionOf(unknown)])];
    }

    private int[] EliminationOrder()
    {
        var indices = new int[unknowns.Count];
        var nextOwn = 0;
        var nextShared = ownCount;
        for (var i = 0; i < indices.Length; i++)
        {
            indices[unknowns[i].BelongsToSet ? nextOwn++ : nextShared++] = i;
        }

        return indices;
    }

    private int PositionOf(Unknown unknown)
    {
        for (var position = 0; position < order.Length; position++)
        {
            if (unknowns[order[position]] == unknown)
            {
                return position;
            }
        }

        throw new ArgumentException($"The {unknown} is not an unknown of this adjustment.", nameof(unknown));
    }

    /// <summary>The equation that observes one unknown directly.</summary>
    private ObservationEquation EquationFor(Unknown unknown, int set)
    {
        var coefficients = new double[order.Length];
        coefficients[order[PositionOf(unknown)]] = 1;
        return new ObservationEquation(coefficients, Value: 0, Sigma: 1) { Set = set };
    }

    private void Decorrelate(ObservationEquation equation, Span<double> row)
    {
        equation.CopyCoefficients(order, row);
        normals.Decorrelate(row, equation.Set);
    }
}

/// <summary>An unknown that an adjustment does not have. Both figures are zero where it would be inseparable.</summary>
/// <param name="Gain">What it would take off the sum of squares.</param>
internal readonly record struct FurtherUnknown(double Value, double Gain);
