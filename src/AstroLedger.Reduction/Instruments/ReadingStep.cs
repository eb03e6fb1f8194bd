using AstroLedger.Sky.Angles;
using MathNet.Numerics;

namespace AstroLedger.Reduction.Instruments;

/// <summary>The step to which a circle was read, as its readings show it.</summary>
internal static class ReadingStep
{
    /// <summary>Rounding alone costs 1/3.5 of a step, and a pointing is seldom better than its reading.</summary>
    private const double StepsPerSigma = 2.5;

    /// <summary>Fewer different readings than this may share a large divisor by chance.</summary>
    private const int FewestReadings = 3;

    private const double LargestStepArcsec = 60;

    /// <summary>The scatter that goes with the step, which is the greatest common divisor of the readings.</summary>
    /// <returns>Zero where there are too few readings to tell.</returns>
    public static double SigmaArcsec(IReadOnlyList<Sight> sights, Func<Sight, Angle?> circle)
    {
        var stepMicroarcseconds = 0L;
        var firstReadings = new HashSet<long>();
        foreach (var sight in sights)
        {
            var reading = circle(sight)?.Microarcseconds ?? 0;
            stepMicroarcseconds = Euclid.GreatestCommonDivisor(reading, stepMicroarcseconds);
            if (reading != 0 && firstReadings.Count < FewestReadings)
            {
                firstReadings.Add(reading);
            }
        }

        return firstReadings.Count < FewestReadings
            ? 0
            : Math.Min(stepMicroarcseconds / 1e6, LargestStepArcsec) / StepsPerSigma;
    }
}
