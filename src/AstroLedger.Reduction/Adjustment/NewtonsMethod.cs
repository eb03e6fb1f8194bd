using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Adjustment;

/// <summary>Solves one equation in one angle.</summary>
internal static class NewtonsMethod
{
    private const int MaxRounds = 30;

    private static readonly Angle LongestStep = FromDegrees(5);

    /// <summary>The angle near the start at which the miss is zero, or null if the steps do not settle.</summary>
    /// <param name="evaluate">Gives the miss at a trial angle, and its derivative, which need not be exact.</param>
    public static Angle? FindRoot(
        Angle start, Func<Angle, (Angle Miss, double Slope)> evaluate, double toleranceArcsec = 5e-5)
    {
        var trial = start;
        for (var round = 0; round < MaxRounds; round++)
        {
            var (miss, slope) = evaluate(trial);
            var stepRadians = miss.Radians / slope;
            if (!double.IsFinite(stepRadians))
            {
                return null;
            }

            var step = new Angle(Math.Clamp(stepRadians, -LongestStep.Radians, LongestStep.Radians));
            trial -= step;
            if (step.Abs().Arcseconds < toleranceArcsec)
            {
                return trial;
            }
        }

        return null;
    }
}
