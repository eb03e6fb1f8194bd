namespace AstroLedger.Reduction.Adjustment;

/// <summary>
/// The adjustment of observation equations by weighted least squares. The unknowns that belong to one set are
/// eliminated set by set (Helmert's blocking), so the cost grows only in proportion to the number of sets.
/// </summary>
/// <remarks>
/// An unknown that the equations cannot separate is held at zero, so that any equation may be taken away for a test.
/// Whoever reports a value must first look at <see cref="Inseparable"/>. Covariances take the sigmas as true.
/// </remarks>
internal sealed class LeastSquaresFit
{
    /// <summary>
    /// An unknown with less than this part in a combination that no equation sees is not blamed for it.
    /// </summary>
    private const double MinShare = 1e-4;

    private readonly IReadOnlyList<Unknown> unknowns;

    /// <summary>The indices of the unknowns in the order of elimination: a set's own, then the shared.</summary>
    private readonly int[] order;

    private readonly int ownCount;
    private readonly NormalEquations shared;

    /// <summary>The normal equations of each set; null for a set that has no equation.</summary>
    private readonly NormalEquations?[] sets;

    /// <summary>For each set, the values of all the unknowns in the order of elimination.</summary>
    private readonly double[]?[] valuesBySet;

    /// <summary>The same for a set that has no equation, whose own unknowns are zero.</summary>
    private readonly double[] sharedValues;

    public LeastSquaresFit(IReadOnlyList<Unknown> unknowns, List<ObservationEquation> equations)
    {
        this.unknowns = unknowns;
        ownCount = unknowns.Count(unknown => unknown.BelongsToSet);
        order = EliminationOrder();
        sets = FormNormalEquations(equations);
        shared = new NormalEquations(order.Length - ownCount);
        var ownRank = 0;
        foreach (var set in sets)
        {
            if (set is not null)
            {
                set.EliminateFirst(ownCount);
                shared.AddRemainderOf(set);
                ownRank += set.Rank;
            }
        }

        shared.EliminateFirst(order.Length - ownCount);
        sharedValues = new double[order.Length];
        shared.SubstituteBack(sharedValues.AsSpan(ownCount));
        valuesBySet = Array.ConvertAll(sets, SolveSet);
        DegreesOfFreedom = equations.Count - ownRank - shared.Rank;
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
    public int SharedRank => shared.Rank;

    /// <summary>The value of an unknown. For one that belongs to a set, say which set.</summary>
    public double ValueOf(Unknown unknown, int set = 0) => ValuesIn(set)[PositionOf(unknown)];

    /// <summary>The observed value less the adjusted one. The equation need not be one of those adjusted.</summary>
    public double Residual(ObservationEquation equation)
    {
        var values = ValuesIn(equation.Set);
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
        for (var i = BlockOf(first.Set) == BlockOf(second.Set) ? 0 : ownCount; i < order.Length; i++)
        {
            sum += firstRow[i] * secondRow[i];
        }

        return sum;
    }

    /// <summary>
    /// How much one more shared unknown would take off the sum of squares, found without solving again.
    /// </summary>
    /// <param name="equations">Those that were adjusted.</param>
    /// <param name="column">The new unknown's coefficient in each of them.</param>
    public double GainFrom(List<ObservationEquation> equations, ReadOnlySpan<double> column)
    {
        var size = order.Length;
        var productsBySet = new double[sets.Length * size];
        var diagonal = 0.0;
        var rightHandSide = 0.0;
        for (var row = 0; row < column.Length; row++)
        {
            var equation = equations[row];
            var weighted = equation.Weight * column[row];
            diagonal += weighted * column[row];
            rightHandSide += weighted * Residual(equation);
            var products = productsBySet.AsSpan(BlockOf(equation.Set) * size, size);
            for (var i = 0; i < size; i++)
            {
                products[i] += weighted * equation.Coefficients[order[i]];
            }
        }

        var pivot = diagonal - ExplainedPart(productsBySet);
        return pivot > NormalEquations.LeastPivotShare * diagonal ? rightHandSide * rightHandSide / pivot : 0;
    }

    /// <summary>The unknowns that can change together, or alone, without changing any adjusted value.</summary>
    public List<Unknown> Inseparable()
    {
        var isInseparable = new bool[order.Length];
        for (var position = 0; position < order.Length; position++)
        {
            var isOwn = position < ownCount;
            var change = new double[order.Length];
            change[position] = 1;
            if (!isOwn)
            {
                if (shared.IsSeparable(position - ownCount))
                {
                    continue;
                }

                shared.SubstituteBack(change.AsSpan(ownCount), isHomogeneous: true);
                isInseparable[position] = true;
            }

            foreach (var set in sets.OfType<NormalEquations>().Where(set => !isOwn || !set.IsSeparable(position)))
            {
                double[] changeInSet = [.. change];
                set.SubstituteBack(changeInSet, isHomogeneous: true);
                for (var i = 0; i < order.Length; i++)
                {
                    var takesPart = Math.Abs(changeInSet[i]) * set.ScaleOf(i) > MinShare * set.ScaleOf(position);
                    isInseparable[i] |= i == position || takesPart;
                }
            }
        }

        return [.. unknowns.Where(unknown => isInseparable[PositionOf(unknown)])];
    }

    /// <summary>What eliminating all the unknowns takes off the diagonal element of a further one.</summary>
    /// <param name="productsBySet">That unknown's row of each set's normal equations. It is overwritten.</param>
    private double ExplainedPart(Span<double> productsBySet)
    {
        var sum = 0.0;
        Span<double> sharedProducts = stackalloc double[order.Length - ownCount];
        for (var block = 0; block < sets.Length; block++)
        {
            var products = productsBySet.Slice(block * order.Length, order.Length);
            sets[block]?.SubstituteForward(products);
            sum += SquaredLength(products[..ownCount]);
            for (var i = 0; i < sharedProducts.Length; i++)
            {
                sharedProducts[i] += products[ownCount + i];
            }
        }

        shared.SubstituteForward(sharedProducts);
        return sum + SquaredLength(sharedProducts);
    }

    private static double SquaredLength(ReadOnlySpan<double> vector)
    {
        var sum = 0.0;
        foreach (var element in vector)
        {
            sum += element * element;
        }

        return sum;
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

    private NormalEquations?[] FormNormalEquations(List<ObservationEquation> equations)
    {
        var lastBlock = equations.Count == 0 || ownCount == 0 ? 0 : equations.Max(equation => equation.Set);
        var blocks = new NormalEquations?[lastBlock + 1];
        Span<double> row = stackalloc double[order.Length];
        foreach (var equation in equations)
        {
            CopyInOrder(equation, row);
            var block = blocks[BlockOf(equation.Set)] ??= new NormalEquations(order.Length);
            block.Add(row, equation.Value, equation.Weight);
        }

        return blocks;
    }

    private double[]? SolveSet(NormalEquations? set)
    {
        if (set is null)
        {
            return null;
        }

        double[] values = [.. sharedValues];
        set.SubstituteBack(values);
        return values;
    }

    /// <summary>Where no unknown belongs to a set, all the equations are treated as one set.</summary>
    private int BlockOf(int set) => ownCount == 0 ? 0 : set;

    private double[] ValuesIn(int set) =>
        (BlockOf(set) < sets.Length ? valuesBySet[BlockOf(set)] : null) ?? sharedValues;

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

    private void CopyInOrder(ObservationEquation equation, Span<double> row)
    {
        for (var i = 0; i < order.Length; i++)
        {
            row[i] = equation.Coefficients[order[i]];
        }
    }

    /// <summary>Writes an equation's coefficients in terms of uncorrelated unknowns of unit variance.</summary>
    private void Decorrelate(ObservationEquation equation, Span<double> row)
    {
        CopyInOrder(equation, row);
        var block = BlockOf(equation.Set);
        if (block < sets.Length && sets[block] is { } set)
        {
            set.SubstituteForward(row);
        }
        else
        {
            row[..ownCount].Clear();
        }

        shared.SubstituteForward(row[ownCount..]);
    }
}
