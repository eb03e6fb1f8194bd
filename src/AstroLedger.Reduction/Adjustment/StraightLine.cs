namespace AstroLedger.Reduction.Adjustment;

/// <summary>The least-squares line through points of equal weight. It is level where they all have one x.</summary>
internal sealed class StraightLine
{
    private static readonly Unknown InterceptUnknown = new("intercept");
    private static readonly Unknown SlopeUnknown = new("slope");

    private readonly LeastSquaresFit fit;

    private StraightLine(List<ObservationEquation> equations) =>
        fit = new LeastSquaresFit([InterceptUnknown, SlopeUnknown], equations);

    public double Slope => fit.ValueOf(SlopeUnknown);

    /// <summary>The variance of the slope, if each point has a variance of one.</summary>
    public double SlopeVariance => fit.Covariance(SlopeUnknown, SlopeUnknown);

    public double SumOfSquares => fit.SumOfSquares;

    public int DegreesOfFreedom => fit.DegreesOfFreedom;

    public static StraightLine Fit<T>(IEnumerable<T> points, Func<T, double> x, Func<T, double> y) =>
        new([.. points.Select(point => new ObservationEquation([1, x(point)], y(point), Sigma: 1))]);

    public double At(double x) => fit.ValueOf(InterceptUnknown) + Slope * x;
}
