namespace AstroLedger.Reduction.Adjustment;

/// <summary>
/// What can be said of readings that are too few for the blunder test: which of them nothing checks, and which
/// disagree by too little to be called a blunder, yet by enough to spoil a value that has no other set to show it.
/// </summary>
internal sealed class WeakChecks
{
    /// <summary>With a smaller redundancy number, even a large error of a reading hardly shows.</summary>
    private const double MaxUncheckedRedundancy = 0.02;

    /// <summary>With a greater one, a reading has enough others like it for their scatter to show its error.</summary>
    private const double MaxWeakRedundancy = 0.7;

    /// <summary>A reading with this score disagrees with the others.</summary>
    private const double MinScore = 4;

    /// <param name="evidence">Its expectations must be as narrow as a sound instrument usually meets.</param>
    /// <param name="isOut">For each reading, whether it is left out already.</param>
    public WeakChecks(Evidence evidence, bool[] isOut)
    {
        var suspects = evidence.ListSuspects();
        var analysis = new ResidualAnalysis(evidence, suspects, isOut);
        while (evidence.Expectations.MaxBy(analysis.ScoreOf) is { } expectation
            && BlunderTest.IsClearlyGreater(analysis.ScoreOf(expectation), analysis.Worst?.Score ?? 0))
        {
            evidence = evidence.Without(expectation);
            analysis = new ResidualAnalysis(evidence, suspects, isOut);
        }

        bool IsUnchecked(int reading) =>
            !isOut[reading] && analysis.Fit.Redundancy(evidence.Readings[reading]) < MaxUncheckedRedundancy;
        Unchecked = [.. Enumerable.Range(0, isOut.Length).Where(IsUnchecked)];
        if (analysis.Worst is not { Score: >= MinScore } worst)
        {
            return;
        }

        var equallySuspect = analysis.ScoringAtLeast(0)
            .FindAll(other => !BlunderTest.IsClearlyGreater(worst.Score, other.Score));
        if (equallySuspect.Exists(scored => scored.Redundancy < MaxWeakRedundancy))
        {
            var ofWorst = equallySuspect.ConvertAll(scored => scored.Suspect);
            Disagreement = new Conflict(ofWorst, CanBeLeftOut: false, worst.Error);
        }
    }

    /// <summary>The indices of the readings that nothing checks.</summary>
    public List<int> Unchecked { get; }

    /// <summary>The worst disagreement, if there is one.</summary>
    public Conflict? Disagreement { get; }
}
