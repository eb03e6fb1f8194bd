using System.Diagnostics.CodeAnalysis;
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

    /// <summary>The leverage at which no other equation checks one.</summary>
    private const double Unchecked = 1 - 1e-6;

    /// <summary>Under this sum of squares no equation can be three sigmas out.</summary>
    private const double Quiet = 9;

    /// <summary>No smaller t is significant at any level that is used, so its distribution is spared.</summary>
    private const double LeastT = 2.5;

    private const int MostPeeled = 30;

    private readonly IReadOnlyList<Equation> equations;
    private readonly IReadOnlyList<int> tested;
    private readonly int prior;
    private HashSet<int> inFit;

    /// <param name="tested">The equations that take part, in order; the others only get a residual.</param>
    /// <param name="prior">The degrees of freedom that the sigmas are worth.</param>
    public BlunderTest(IReadOnlyList<Equation> equations, IReadOnlyList<int> tested, int prior)
    {
        (this.equations, this.tested, this.prior) = (equations, tested, prior);
        FitWithout([]);
        var peeled = Peel();
        FitWithout(peeled);

        // A sound equation may have been peeled off while a blunder still pulled the fit.
        Blunders = [.. peeled.Where(group => group.Length > 1 || Fails(group[0], tested.Count))];
        FitWithout(Blunders);
    }

    /// <summary>Equations in one group cannot be told apart: any one of them may be the blunder.</summary>
    public IReadOnlyList<int[]> Blunders { get; }

    /// <summary>Without the blunders.</summary>
    public LeastSquares Fit { get; private set; }

    /// <summary>The scatter in units of the sigmas; at least 1.</summary>
    public double Scale => ScaleOf(Fit.SumOfSquares, Fit.DegreesOfFreedom);

    private bool CanPeel =>
        inFit.Count >= FewestValues && 2 * inFit.Count > tested.Count && Fit.DegreesOfFreedom >= 2 && Fit.SumOfSquares > Quiet;

    /// <summary>The two-sided chance of Student's t.</summary>
    public static double Chance(double t, int degreesOfFreedom) =>
        Math.Abs(t) < LeastT || degreesOfFreedom < 1 ? 1 : 2 * StudentT.CDF(0, 1, degreesOfFreedom, -Math.Abs(t));

    /// <summary>An equation's distance from what the others predict, in standard errors.</summary>
    public double Score(int index)
    {
        var residual = Fit.Residual(equations[index]) / equations[index].Sigma;
        var leverage = Fit.Leverage(equations[index]);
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

    /// <summary>The groups that were peeled off, down to the last that failed the test.</summary>
    private List<int[]> Peel()
    {
        List<int[]> peeled = [];
        var condemned = 0;
        while (CanPeel && peeled.Count < MostPeeled)
        {
            var checkable = tested.Where(index => inFit.Contains(index) && IsChecked(index)).ToList();
            var worst = checkable.MaxBy(index => Math.Abs(Score(index)));
            var chance = Chance(Score(worst), Fit.DegreesOfFreedom - 1 + prior) * inFit.Count;

            // Whatever only the worst checked may as well be the blunder, and goes with it.
            FitWithout([.. peeled, [worst]]);
            peeled.Add([.. checkable.Where(index => index == worst || !IsChecked(index))]);
            FitWithout(peeled);

            // The deeper the peeling, the more the survivors agree by selection alone.
            var strictness = peeled.Count == 1 ? 1 : 4 * (peeled.Count - condemned);
            if (chance < FalseAlarms / strictness)
            {
                condemned = peeled.Count;
            }
        }

        return peeled[..condemned];
    }

    private bool IsChecked(int index) => Fit.Leverage(equations[index]) < Unchecked;

    [MemberNotNull(nameof(Fit), nameof(inFit))]
    private void FitWithout(IEnumerable<int[]> groups)
    {
        var kept = tested.Except(groups.SelectMany(group => group)).ToList();
        if (Fit is null || inFit is null || !inFit.SetEquals(kept))
        {
            inFit = [.. kept];
            Fit = LeastSquares.Of(equations, kept);
        }
    }
}
