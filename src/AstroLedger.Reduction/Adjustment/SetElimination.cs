namespace AstroLedger.Reduction.Adjustment;

/// <summary>
/// Normal equations whose first unknowns belong to each set and whose others are shared. The sets' own unknowns are
/// eliminated set by set (Helmert's blocking), so the cost grows only in proportion to the number of sets.
/// </summary>
/// <remarks>Every row here has its unknowns in that order. An inseparable unknown is held at zero.</remarks>
internal sealed class SetElimination
{
    /// <summary>
    /// An unknown with less than this part in a combination that no equation sees is not blamed for it.
    /// </summary>
    private const double MinShare = 1e-4;

    private readonly int size;
    private readonly int ownCount;
    private readonly NormalEquations shared;

    /// <summary>The normal equations of each set; null for a set that has no equation.</summary>
    private readonly NormalEquations?[] sets;

    /// <summary>A row of all the unknowns for each set, and a last one for any set that has no equation.</summary>
    private readonly double[] values;

    /// <param name="order">For each place in a row, the index of its coefficient in an equation.</param>
    /// <param name="ownCount">How many of the unknowns belong to each set.</param>
    public SetElimination(List<ObservationEquation> equations, int[] order, int ownCount)
    {
        size = order.Length;
        this.ownCount = ownCount;
        sets = FormNormalEquations(equations, order);
        shared = new NormalEquations(size - ownCount);
        foreach (var set in sets)
        {
            if (set is not null)
            {
                set.EliminateFirst(ownCount);
                shared.AddRemainderOf(set);
                Rank += set.Rank;
            }
        }

        shared.EliminateFirst(size - ownCount);
        Rank += shared.Rank;
        values = new double[(sets.Length + 1) * size];
        var sharedValues = values.AsSpan(sets.Length * size);
        shared.SubstituteBack(sharedValues[ownCount..]);
        for (var block = 0; block < sets.Length; block++)
        {
            var ofSet = values.AsSpan(block * size, size);
            sharedValues.CopyTo(ofSet);
            sets[block]?.SubstituteBack(ofSet);
        }
    }

    /// <summary>How many unknowns the equations determine, counting each set's own.</summary>
    public int Rank { get; }

    public int SharedRank => shared.Rank;

    public int BlockCount => sets.Length;

    /// <summary>Where no unknown belongs to a set, all the equations are treated as one set.</summary>
    public int BlockOf(int set) => ownCount == 0 ? 0 : set;

    public ReadOnlySpan<double> ValuesIn(int set) => values.AsSpan(Math.Min(BlockOf(set), sets.Length) * size, size);

    /// <summary>Rewrites a row of coefficients in terms of uncorrelated unknowns of unit variance.</summary>
    public void Decorrelate(Span<double> row, int set)
    {
        var block = BlockOf(set);
        if (block < sets.Length && sets[block] is { } equations)
        {
            equations.SubstituteForward(row);
        }
        else
        {
            row[..ownCount].Clear();
        }

        shared.SubstituteForward(row[ownCount..]);
    }

    /// <summary>What eliminating all the unknowns takes off the diagonal element of a further one.</summary>
    /// <param name="productsByBlock">That unknown's row of each set's normal equations. It is overwritten.</param>
    public double ExplainedPart(Span<double> productsByBlock)
    {
        var sum = 0.0;
        Span<double> sharedProducts = stackalloc double[size - ownCount];
        for (var block = 0; block < sets.Length; block++)
        {
            var products = productsByBlock.Slice(block * size, size);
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

    /// <summary>For each unknown, whether it can change, alone or with others, and move no adjusted value.</summary>
    public bool[] FindInseparable()
    {
        var isInseparable = new bool[size];
        for (var position = 0; position < size; position++)
        {
            var isOwn = position < ownCount;
            if (!isOwn && shared.IsSeparable(position - ownCount))
            {
                continue;
            }

            var change = new double[size];
            change[position] = 1;
            if (!isOwn)
            {
                shared.SubstituteBack(change.AsSpan(ownCount), isHomogeneous: true);
                isInseparable[position] = true;
            }

            foreach (var set in sets.OfType<NormalEquations>().Where(set => !isOwn || !set.IsSeparable(position)))
            {
                double[] changeInSet = [.. change];
                set.SubstituteBack(changeInSet, isHomogeneous: true);
                for (var i = 0; i < size; i++)
                {
                    var takesPart = Math.Abs(changeInSet[i]) * set.ScaleOf(i) > MinShare * set.ScaleOf(position);
                    isInseparable[i] |= i == position || takesPart;
                }
            }
        }

        return isInseparable;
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

    private NormalEquations?[] FormNormalEquations(List<ObservationEquation> equations, int[] order)
    {
        var lastBlock = equations.Count == 0 || ownCount == 0 ? 0 : equations.Max(equation => equation.Set);
        var blocks = new NormalEquations?[lastBlock + 1];
        Span<double> row = stackalloc double[size];
        foreach (var equation in equations)
        {
            equation.CopyCoefficients(order, row);
            var block = blocks[BlockOf(equation.Set)] ??= new NormalEquations(size);
            block.Add(row, equation.Value, equation.Weight);
        }

        return blocks;
    }
}
