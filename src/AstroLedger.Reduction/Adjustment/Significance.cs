using MathNet.Numerics.Distributions;

namespace AstroLedger.Reduction.Adjustment;

/// <summary>Whether a misfit is more than chance. The sigmas of the equations are the least scatter believed.</summary>
internal static class Significance
{
    /// <summary>The chance that a sound session loses a reading, where its scatter is well above the sigmas.</summary>
    public const double FalseAlarms = 0.012;

    /// <summary>A reading that is already under suspicion is cleared only if it passes this laxer level.</summary>
    public const double SuspectFalseAlarms = 4 * FalseAlarms;

    /// <summary>No smaller t is significant at any level in use, so its distribution need not be evaluated.</summary>
    private const double MinT = 2.5;

    /// <summary>The two-sided chance of so great a value of Student's t.</summary>
    public static double ChanceOf(double t, int degreesOfFreedom) => Math.Abs(t) < MinT || degreesOfFreedom < 1
        ? 1
        : 2 * StudentT.CDF(location: 0, scale: 1, degreesOfFreedom, -Math.Abs(t));

    /// <summary>Whether a suspected reading is too far out to be the worst of so many sound ones.</summary>
    public static bool StaysSuspect(double t, int degreesOfFreedom, int readingCount) =>
        ChanceOf(t, degreesOfFreedom) * readingCount < SuspectFalseAlarms;

    /// <summary>The scatter in units of the sigmas, but at least 1.</summary>
    public static double Scale(double sumOfSquares, double degreesOfFreedom) =>
        degreesOfFreedom > 0 && sumOfSquares > degreesOfFreedom ? Math.Sqrt(sumOfSquares / degreesOfFreedom) : 1;

    /// <inheritdoc cref="Scale(double, double)"/>
    public static double Scale(this LeastSquaresFit fit) => Scale(fit.SumOfSquares, fit.DegreesOfFreedom);

    /// <summary>
    /// How far an equation that was not adjusted lies from what the others predict, in standard errors of that
    /// difference. The sigmas are taken as true.
    /// </summary>
    public static double PredictionScore(this LeastSquaresFit fit, ObservationEquation equation) =>
        fit.Residual(equation) / equation.Sigma / Math.Sqrt(1 + fit.Leverage(equation));
}
