namespace AstroLedger.Reduction.Adjustment;

/// <summary>
/// A small system of normal equations, from which unknowns are eliminated in order by Cholesky's method. An unknown
/// that cannot be separated from those before it is passed over and held at zero.
/// </summary>
internal sealed class NormalEquations(int size)
{
    /// <summary>
    /// An unknown is inseparable when elimination leaves less than this part of its diagonal element.
    /// </summary>
    public const double LeastPivotShare = 1e-11;

    /// <summary>
    /// The upper triangle, row by row, with the right-hand side as a last column. The row of an eliminated unknown
    /// holds its row of the Cholesky factor, or zeros if it is inseparable.
    /// </summary>
    private readonly double[] matrix = new double[size * (size + 1)];

    /// <summary>The diagonal as it was before any elimination.</summary>
    private readonly double[] diagonal = new double[size];

    private int eliminatedCount;

    /// <summary>How many of the eliminated unknowns were separable.</summary>
    public int Rank { get; private set; }

    public void Add(ReadOnlySpan<double> coefficients, double value, double weight)
    {
        for (var i = 0; i < size; i++)
        {
            var factor = weight * coefficients[i];
            if (factor == 0)
            {
                continue;
            }

            var row = Row(i);
            for (var j = i; j < size; j++)
            {
                row[j] += factor * coefficients[j];
            }

            row[size] += factor * value;
            diagonal[i] += factor * coefficients[i];
        }
    }

    /// <summary>Adds what is left of a larger system after its first unknowns have been eliminated.</summary>
    public void AddRemainderOf(NormalEquations larger)
    {
        var offset = larger.eliminatedCount;
        for (var i = 0; i < size; i++)
        {
            var row = Row(i);
            var remainder = larger.Row(offset + i)[offset..];
            for (var j = i; j <= size; j++)
            {
                row[j] += remainder[j];
            }

            diagonal[i] += larger.diagonal[offset + i];
        }
    }

    public void EliminateFirst(int count)
    {
        eliminatedCount = count;
        for (var i = 0; i < count; i++)
        {
            if (Row(i)[i] > LeastPivotShare * diagonal[i])
            {
                Eliminate(i);
                Rank++;
            }
            else
            {
                Row(i).Clear();
            }
        }
    }

    public bool IsSeparable(int unknown) => matrix[unknown * (size + 1) + unknown] != 0;

    /// <summary>Back substitution: fills in the eliminated unknowns, given the values of the others.</summary>
    /// <param name="isHomogeneous">
    /// Whether to take the right-hand side as zero, and keep the inseparable values.
    /// </param>
    public void SubstituteBack(Span<double> values, bool isHomogeneous = false)
    {
        for (var i = eliminatedCount - 1; i >= 0; i--)
        {
            var row = Row(i);
            if (row[i] == 0)
            {
                continue;
            }

            var sum = isHomogeneous ? 0 : row[size];
            for (var j = i + 1; j < size; j++)
            {
                sum -= row[j] * values[j];
            }

            values[i] = sum / row[i];
        }
    }

    /// <summary>
    /// Forward substitution. It turns the coefficients of the eliminated unknowns into those of uncorrelated
    /// unknowns of unit variance, and leaves the other coefficients reduced as the normal equations are.
    /// </summary>
    public void SubstituteForward(Span<double> coefficients)
    {
        for (var i = 0; i < eliminatedCount; i++)
        {
            var row = Row(i);
            if (coefficients[i] == 0 || row[i] == 0)
            {
                coefficients[i] = 0;
                continue;
            }

            var reduced = coefficients[i] /= row[i];
            for (var j = i + 1; j < coefficients.Length; j++)
            {
                coefficients[j] -= row[j] * reduced;
            }
        }
    }

    /// <summary>The root of an unknown's diagonal element, by which changes of unlike unknowns are compared.</summary>
    public double ScaleOf(int unknown) => Math.Sqrt(diagonal[unknown]);

    private Span<double> Row(int index) => matrix.AsSpan(index * (size + 1), size + 1);

    private void Eliminate(int unknown)
    {
        var pivotRow = Row(unknown);
        var root = Math.Sqrt(pivotRow[unknown]);
        for (var j = unknown; j <= size; j++)
        {
            pivotRow[j] /= root;
        }

        for (var i = unknown + 1; i < size; i++)
        {
            var row = Row(i);
            for (var j = i; j <= size; j++)
            {
                row[j] -= pivotRow[i] * pivotRow[j];
            }
        }
    }
}
