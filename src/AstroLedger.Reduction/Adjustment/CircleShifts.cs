namespace AstroLedger.Reduction.Adjustment;

/// <summary>One reading of a set's horizontal circle, and its part in one of the tested equations.</summary>
/// <param name="Place">Its place in the order of observing. Contacts that share a reading have the same.</param>
/// <param name="Reading">An index into <see cref="Evidence.Readings"/>.</param>
/// <param name="Share">How far the equation moves with it: 1, or a half for each sight of a pair.</param>
internal readonly record struct CirclePart(int Place, int Reading, double Share);

/// <summary>The hypothesis that a set's circle moved, so that all the later readings are out by one amount.</summary>
/// <param name="Before">The set's readings up to that moment, in their order.</param>
/// <param name="Shares">How far each of the suspect's members moves with the circle.</param>
internal sealed record CircleShift(CirclePart[] Before, CirclePart[] After, Dictionary<int, double> Shares);

/// <summary>Finds the moment in a set at which a shift of the circle would best account for the residuals.</summary>
internal static class CircleShifts
{
    /// <summary>
    /// The likeliest shift, as a suspect whose members are the readings on its shorter side. Null where a set has
    /// fewer than two readings on either side of any moment, since one alone is a suspect already.
    /// </summary>
    /// <param name="parts">The readings of one set, in their order.</param>
    /// <param name="score">Gives the score of a suspect's equation.</param>
    public static Suspect? FindLikeliest(
        CirclePart[] parts, List<ObservationEquation> readings, Func<ObservationEquation, double> score)
    {
        // A pair's equation stands in the set of its earlier sight, and the marks of the later set go with it.
        var sets = parts.Where(part => part.Share < 1).Select(part => readings[part.Reading].Set).Distinct().ToList();
        if (sets.Count > 1 || parts.Length == 0)
        {
            return null;
        }

        var set = sets.FirstOrDefault(readings[parts[0].Reading].Set);
        var earlier = new ShiftedReadings(readings, set);
        var bestCount = 0;
        var bestScore = 0.0;
        for (var count = 1; count < parts.Length; count++)
        {
            earlier.Add(parts[count - 1]);
            var place = parts[count].Place;
            var hasTwoOnEachSide = parts[count - 1].Place != parts[0].Place && place != parts[^1].Place;
            if (hasTwoOnEachSide && place != parts[count - 1].Place && score(earlier.Equation()) is var candidate
                && candidate > bestScore)
            {
                bestScore = candidate;
                bestCount = count;
            }
        }

        return bestCount == 0 ? null : SuspectFor(parts[..bestCount], parts[bestCount..], readings, set);
    }

    private static Suspect SuspectFor(
        CirclePart[] before, CirclePart[] after, List<ObservationEquation> readings, int set)
    {
        var shorter = new ShiftedReadings(readings, set);
        Array.ForEach(before.Length < after.Length ? before : after, shorter.Add);
        return new Suspect([.. shorter.Shares.Keys], shorter.Equation())
        {
            Shift = new CircleShift(before, after, shorter.Shares),
        };
    }

    /// <summary>Readings that move together. Running sums keep the cost of a long set in proportion.</summary>
    private sealed class ShiftedReadings(List<ObservationEquation> readings, int set)
    {
        private readonly double[] weightedCoefficients = new double[readings[0].Coefficients.Length];
        private double weightedValue;
        private double weight;

        public Dictionary<int, double> Shares { get; } = [];

        public void Add(CirclePart part)
        {
            var reading = readings[part.Reading];
            var earlierShare = Shares.GetValueOrDefault(part.Reading);
            var share = Shares[part.Reading] = earlierShare + part.Share;
            weight += reading.Weight * (share * share - earlierShare * earlierShare);
            weightedValue += reading.Weight * part.Share * reading.Value;
            for (var i = 0; i < weightedCoefficients.Length; i++)
            {
                weightedCoefficients[i] += reading.Weight * part.Share * reading.Coefficients[i];
            }
        }

        /// <summary>The one equation whose value a shift of the circle would change by just its own size.</summary>
        public ObservationEquation Equation() => new(
            Array.ConvertAll(weightedCoefficients, coefficient => coefficient / weight),
            weightedValue / weight,
            Sigma: 1 / Math.Sqrt(weight))
        {
            Set = set,
            Kind = ObservationEquation.MixedKinds,
        };
    }
}
