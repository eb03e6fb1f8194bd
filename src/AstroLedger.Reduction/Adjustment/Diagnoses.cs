namespace AstroLedger.Reduction.Adjustment;

/// <summary>What the blunder test makes of the readings.</summary>
/// <param name="Fit">The adjustment without the first suspect of each conflict.</param>
/// <param name="RefutedCount">How many expectations it gives up.</param>
internal sealed record Diagnosis(List<Conflict> Conflicts, LeastSquaresFit Fit, int RefutedCount)
{
    /// <summary>How many things it supposes to have gone wrong.</summary>
    public int FaultCount => Conflicts.Count + RefutedCount;

    /// <summary>Whether each of these readings is among its suspects.</summary>
    public bool Names(IEnumerable<int> readings) =>
        !readings.Except(Conflicts.SelectMany(conflict => conflict.Suspects).SelectMany(one => one.Members)).Any();
}

/// <summary>
/// Compares whole diagnoses of a short book. Two like blunders agree with each other, so the sound readings of
/// their sets may look just as wrong, and the reading that is taken out first decides all that follows.
/// </summary>
internal static class Diagnoses
{
    /// <summary>Among more readings than this, the sound ones outnumber any blunders that agree.</summary>
    private const int MaxReadings = 40;

    /// <summary>A suspect with this part of the worst one's score is tried as the first to be taken out.</summary>
    private const double MinScoreShare = 0.6;

    private const int MaxOtherStarts = 8;

    /// <summary>A sum of squares that is smaller by this many variances is the better one: odds of 1000 to 1.</summary>
    private const double DecisiveSumOfSquares = 14;

    /// <summary>The diagnosis with the fewest faults. Where several are as good, what they dispute is kept.</summary>
    /// <param name="evidence">It must hold a reading.</param>
    public static Diagnosis FindBest(Evidence evidence)
    {
        var first = BlunderTest.Run(evidence);
        if (first.Conflicts.Count < 2 || evidence.Readings.Count > MaxReadings || HasShift(first))
        {
            return first;
        }

        var others = OtherStarts(evidence, first).Select(start => BlunderTest.Run(evidence, start));
        List<Diagnosis> all = [first, .. others.Where(other => !HasShift(other))];
        all.RemoveAll(other => other.FaultCount > first.FaultCount);
        var closest = all.MinBy(diagnosis => diagnosis.Fit.SumOfSquares)!;
        all.RemoveAll(other => FitsClearlyWorse(other, closest));

        var best = all.MinBy(diagnosis => diagnosis.FaultCount)!;
        var asSimple = all.FindAll(other => other.FaultCount == best.FaultCount);
        var rivals = asSimple.FindAll(other => !best.Names(TakenOut(other.Conflicts)));
        return rivals.Count == 0 ? best : WithDispute(best, rivals);
    }

    private static IEnumerable<int> OtherStarts(Evidence evidence, Diagnosis first)
    {
        var analysis = new ResidualAnalysis(evidence, evidence.ListSuspects(), new bool[evidence.Readings.Count]);
        return analysis.ScoringAtLeast(MinScoreShare * analysis.Worst!.Value.Score)
            .Where(scored => scored.Suspect is { Members.Length: 1, Shift: null })
            .OrderByDescending(scored => scored.Score)
            .Select(scored => scored.Suspect.Members[0])
            .Except(TakenOut(first.Conflicts))
            .Take(MaxOtherStarts);
    }

    /// <summary>The conflicts that not all of them find become one, whose suspects are their whole choices.</summary>
    private static Diagnosis WithDispute(Diagnosis best, List<Diagnosis> rivals)
    {
        var agreed = best.Conflicts.FindAll(conflict => rivals.TrueForAll(rival => rival.Names(TakenOut([conflict]))));
        if (best.Conflicts.Except(agreed).ToList() is not [var disputed, ..])
        {
            return best;
        }

        var choices = rivals.Prepend(best)
            .Select(diagnosis => TakenOut(diagnosis.Conflicts).Except(TakenOut(agreed)).Order().ToArray())
            .Where(readings => readings.Length > 0)
            .DistinctBy(readings => string.Join(',', readings));
        List<Suspect> suspects = [.. choices.Select(readings => disputed.Suspects[0] with { Members = readings })];
        return best with { Conflicts = [.. agreed, new Conflict(suspects, CanBeLeftOut: false, disputed.Error)] };
    }

    private static IEnumerable<int> TakenOut(List<Conflict> conflicts) =>
        conflicts.SelectMany(conflict => conflict.Suspects[0].Members);

    private static bool HasShift(Diagnosis diagnosis) =>
        diagnosis.Conflicts.Exists(conflict => conflict.Suspects[0].Shift is not null);

    private static bool FitsClearlyWorse(Diagnosis one, Diagnosis other) =>
        one.Fit.SumOfSquares - other.Fit.SumOfSquares > DecisiveSumOfSquares * Math.Pow(other.Fit.Scale(), 2);
}
