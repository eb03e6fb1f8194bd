using MathNet.Numerics.Distributions;

namespace AstroLedger.Reduction;

/// <summary>
/// Finds the equations that do not belong with the rest. Each is judged by the scatter of the others, never its own, and the
/// worst are peeled off one by one before any is judged, so that two blunders cannot hide each other (Rosner 1983).
/// </summary>
/// <remarks>The scatter is never taken as less than the equations' sigmas.</remarks>
internal sealed class BlunderTest
{
    public const int FewestValues = 5;

    /// <summary>The chance that a sound session loses a sight, where its scatter is well above the sigmas.</summary>
    private const double FalseAlarms = 0.012;

    private const double Unchecked = 1 - 1e-6;
    private readonly IReadOnlyList<Equation> equations;
    private readonly int unknowns;
    private readonly int prior;
    private readonly HashSet<int> inFit;

    /// <param name="tested">The equations that take part; the others only get a residual.</param>
    /// <param name="prior">The degrees of freedom that the sigmas are worth.</param>
    public BlunderTest(IReadOnlyList<Equation> equations, IEnumerable<int> tested, int prior)
    {
        (this.equations, this.prior, unknowns) = (equations, prior, equations.Count > 0 ? equations[0].Row.Length : 0);
        List<int> all = [.. tested];
        inFit = [.. all];
        Fit = Refit();
        var peeled = Peel(all.Count);
        inFit = [.. all.Except(peeled.SelectMany(group => group))];
        Fit = Refit();

        // A sound equation may have been peeled off while a blunder still pulled the fit.
        Blunders = [.. peeled.Where(group => group.Length > 1 || Fails(group[0], all.Count))];
        inFit = [.. all.Except(Blunders.SelectMany(group => group))];
        Fit = Refit();
    }

    /// <summary>Equations in one group cannot be told apart: any one of them may be the blunder.</summary>
    public IReadOnlyList<int[]> Blunders { get; }

    /// <summary>Without the blunders.</summary>
    public LeastSquares Fit { get; private set; }

    /// <summary>The scatter in units of the sigmas; at least 1.</summary>
    public double Scale => ScaleOf(Fit.SumOfSquares, Fit.DegreesOfFreedom);

    /// <summary>The two-sided chance of Student's t.</summary>
    public static double Chance(double t, int degreesOfFreedom) =>
        Math.Abs(t) < 2.5 || degreesOfFreedom < 1 ? 1 : 2 * StudentT.CDF(0, 1, degreesOfFreedom, -Math.Abs(t));

    /// <summary>An equation's distance from what the others predict, in standard errors.</summary>
    public double Score(int index)
    {
        var (residual, leverage) = (Fit.Residual(equations[index]) / equations[index].Sigma, Fit.Leverage(equations[index]));
        if (!inFit.Contains(index))
        {
            return residual / Math.Sqrt(1 + leverage) / Scale;
        }

        var alone = leverage < Unchecked ? residual / Math.Sqrt(1 - leverage) : 0;
        return alone / ScaleOf(Fit.SumOfSquares - alone * alone, Fit.DegreesOfFreedom - 1);
    }

    /// <summary>Whether an equation outside the fit would be called a blunder among so many.</summary>
    public bool Fails(int index, int count) => Chance(Score(index), Fit.DegreesOfFreedom + prior) < 4 * FalseAlarms / count;

    public static double ScaleOf(double sumOfSquares, int degreesOfFreedom) =>
        degreesOfFreedom > 0 && sumOfSquares > degreesOfFreedom ? Math.Sqrt(sumOfSquares / degreesOfFreedom) : 1;

    private List<int[]> Peel(int count)
    {
        var (peeled, condemned) = (new List<int[]>(), 0);
        while (inFit.Count >= FewestValues && inFit.Count > count / 2.0 && Fit.DegreesOfFreedom >= 2 && peeled.Count < 30
            && Fit.SumOfSquares > 9)
        {
            var checkable = inFit.Where(index => Fit.Leverage(equations[index]) < Unchecked).Order().ToList();
            var worst = checkable.MaxBy(index => Math.Abs(Score(index)));
            var chance = Chance(Score(worst), Fit.DegreesOfFreedom - 1 + prior) * inFit.Count;
            inFit.Remove(worst);
            Fit = Refit();
            peeled.Add([.. checkable.Where(index => index == worst || Fit.Leverage(equations[index]) >= Unchecked)]);
            inFit.ExceptWith(peeled[^1]);
            Fit = peeled[^1].Length > 1 ? Refit() : Fit;

            // The deeper the peeling, the more the survivors agree by selection alone.
            var depth = peeled.Count - condemned;
            condemned = chance < FalseAlarms / (peeled.Count == 1 ? 1 : 4 * depth) ? peeled.Count : condemned;
        }

        return peeled[..condemned];
    }

    private LeastSquares Refit() => new([.. inFit.Order().Select(index => equations[index])], unknowns);
}
