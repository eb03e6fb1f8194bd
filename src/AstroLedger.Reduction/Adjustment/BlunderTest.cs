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

    /// <summary>Under this sum of squares no equation can be three sigmas out.</summary>
    private const double Quiet = 9;

    /// <summary>No smaller t is significant at any level that is used, so its distribution is spared.</summary>
    private const double LeastT = 2.5;

    private const int MostPeeled = 30;

    private readonly List<Equation> equations;
    private readonly List<int> tested;
    private readonly int prior;

    /// <param name="tested">The equations that take part, in order; the others only get a residual.</param>
    /// <param name="prior">The degrees of freedom that the sigmas are worth.</param>
    public BlunderTest(List<Equation> equations, List<int> tested, int prior)
    {
        (this.equations, this.tested, this.prior) = (equations, tested, prior);
        Fit = LeastSquares.Of(equations, tested);
        Blunders = Fit.SumOfSquares > Quiet ? Condemned(Fit.Peel()) : [];
        if (Blunders.Count > 0)
        {
            // A sound equation may have been peeled off while a blunder still pulled the fit.
            Fit = LeastSquares.Of(equations, Sound);
            Blunders = Blunders.FindAll(group => group.Length > 1 || Fails(group[0], tested.Count));
            Fit = LeastSquares.Of(equations, Sound);
        }
    }

    /// <summary>Equations in one group cannot be told apart: any one of them may be the blunder.</summary>
    public List<int[]> Blunders { get; }

    /// <summary>The tested equations that are no blunders.</summary>
    public List<int> Sound => Blunders.Count == 0 ? tested : [.. tested.Except(Blunders.SelectMany(group => group))];

    /// <summary>Without the blunders.</summary>
    public LeastSquares Fit { get; }

    /// <summary>The scatter in units of the sigmas; at least 1.</summary>
    public double Scale => ScaleOf(Fit.SumOfSquares, Fit.DegreesOfFreedom);

    /// <summary>The two-sided chance of Student's t.</summary>
    public static double Chance(double t, int degreesOfFreedom) =>
        Math.Abs(t) < LeastT || degreesOfFreedom < 1 ? 1 : 2 * StudentT.CDF(0, 1, degreesOfFreedom, -Math.Abs(t));

    public bool IsBlunder(int index) => Blunders.Count > 0 && Blunders.SelectMany(group => group).Contains(index);

    /// <summary>The distance of an equation outside the fit from what the others predict, in standard errors.</summary>
    public double Score(int index) =>
        Fit.Residual(equations[index]) / equations[index].Sigma / Math.Sqrt(1 + Fit.Leverage(equations[index])) / Scale;

    /// <summary>Whether an equation outside the fit would be called a blunder among so many.</summary>
    public bool Fails(int index, int count) => Chance(Score(index), Fit.DegreesOfFreedom + prior) < 4 * FalseAlarms / count;

    public static double ScaleOf(double sumOfSquares, int degreesOfFreedom) =>
        degreesOfFreedom > 0 && sumOfSquares > degreesOfFreedom ? Math.Sqrt(sumOfSquares / degreesOfFreedom) : 1;

    /// <summary>The groups that were peeled off, down to the last that failed the test.</summary>
    private List<int[]> Condemned(Peeling fit)
    {
        List<List<int>> peeled = [];
        var condemned = 0;

        // Of the next to go. The deeper the peeling, the more the survivors agree by selection alone.
        int Strictness() => peeled.Count == 0 ? 1 : 4 * (peeled.Count + 1 - condemned);
        while (CanPeel(fit) && peeled.Count < MostPeeled && CanStillFail(fit, Strictness()))
        {
            // Whatever only the worst checked may as well be the blunder, and goes with it.
            var (group, distance) = fit.TakeWorst();
            var t = distance / ScaleOf(fit.SumOfSquares, fit.DegreesOfFreedom);
            var chance = Chance(t, fit.DegreesOfFreedom + prior) * (fit.Count + group.Count);
            condemned = chance < FalseAlarms / Strictness() ? peeled.Count + 1 : condemned;
            peeled.Add(group);
        }

        return peeled[..condemned].ConvertAll(group => group.Select(place => tested[place]).ToArray());
    }

    /// <summary>No t² exceeds the sum of squares, half the equations stay, and Student's tails are heavier than the normal.</summary>
    private bool CanStillFail(Peeling fit, int strictness) =>
        NormalChance(fit.SumOfSquares) * tested.Count / 2 < FalseAlarms / strictness;

    /// <summary>A lower bound of the two-sided chance of a normal deviate, by Mills's ratio.</summary>
    private static double NormalChance(double square) => Math.Sqrt(2 * square / Math.PI) / (1 + square) * Math.Exp(-square / 2);

    private bool CanPeel(Peeling fit) =>
        fit.Count >= FewestValues && 2 * fit.Count > tested.Count && fit.DegreesOfFreedom >= 2 && fit.SumOfSquares > Quiet;
}
