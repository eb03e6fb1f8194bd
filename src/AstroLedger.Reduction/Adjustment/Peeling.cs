namespace AstroLedger.Reduction;

/// <summary>A fit that loses its worst equation again and again. Each loss is a change of rank one, so nothing is solved anew.</summary>
internal sealed class Peeling
{
    /// <summary>The leverage at which no other equation checks one.</summary>
    private const double Unchecked = 1 - 1e-6;

    private readonly List<double[]> columns;
    private readonly double[] misses;

    /// <summary>Of each equation. One that is gone keeps that of an unchecked one, so that it is never chosen again.</summary>
    private readonly double[] leverages;

    /// <summary>How far each equation's fitted value follows the value of the one that is being taken out.</summary>
    private readonly double[] pull;

    /// <param name="columns">Orthonormal. They are changed, as are the residuals.</param>
    /// <param name="misses">The residuals, each in its own sigma.</param>
    public Peeling(List<double[]> columns, double[] misses)
    {
        (this.columns, this.misses, leverages, pull) = (columns, misses, new double[misses.Length], new double[misses.Length]);
        (Count, DegreesOfFreedom, SumOfSquares) = (misses.Length, misses.Length - columns.Count, misses.Dot(misses));
        foreach (var column in columns)
        {
            for (var i = 0; i < column.Length; i++)
            {
                leverages[i] += column[i] * column[i];
            }
        }
    }

    public int Count { get; private set; }

    public int DegreesOfFreedom { get; private set; }

    public double SumOfSquares { get; private set; }

    /// <summary>Takes out the equation that is furthest from what the others predict. The fit needs a degree of freedom.</summary>
    /// <returns>Its place and those of the equations that only it checked, in order; and its distance, in its own sigmas.</returns>
    public (List<int> Group, double Distance) TakeWorst()
    {
        var worst = Worst();
        var (miss, root) = (misses[worst], Math.Sqrt(1 - leverages[worst]));
        Array.Clear(pull);
        foreach (var column in columns)
        {
            pull.Add(column, column[worst] / root);
        }

        foreach (var column in columns)
        {
            column.Add(pull, column[worst] / (1 + root));
            column[worst] = 0;
        }

        misses.Add(pull, miss / root);
        List<int> group = new(1);
        for (var i = 0; i < misses.Length; i++)
        {
            var (before, now) = (leverages[i], i == worst ? 1 : leverages[i] + pull[i] * pull[i]);
            leverages[i] = now;
            if (now >= Unchecked)
            {
                misses[i] = 0;
                if (before < Unchecked)
                {
                    group.Add(i);
                }
            }
        }

        (Count, DegreesOfFreedom, SumOfSquares) = (Count - group.Count, DegreesOfFreedom - 1, misses.Dot(misses));
        return (group, miss / root);
    }

    private int Worst()
    {
        var (worst, greatest) = (0, -1.0);
        for (var i = 0; i < misses.Length; i++)
        {
            if (leverages[i] < Unchecked && misses[i] * misses[i] > greatest * (1 - leverages[i]))
            {
                (worst, greatest) = (i, misses[i] * misses[i] / (1 - leverages[i]));
            }
        }

        return worst;
    }
}
