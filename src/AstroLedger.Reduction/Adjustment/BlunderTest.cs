namespace AstroLedger.Reduction.Adjustment;

/// <summary>
/// Finds the readings that contradict the rest. The worst suspects are taken out one after another, and each is judged
/// by the scatter of those that remain, so that two blunders cannot hide each other (Rosner 1983).
/// </summary>
/// <remarks>
/// Among five readings of a kind or more, Student's t singles a suspect out. Among fewer only a gross error does, and
/// a lesser one that is still far out, or that alone breaks an expectation, is named but cannot be left out.
/// </remarks>
internal sealed class BlunderTest
{
    /// <summary>The fewest readings among which one can be singled out by their scatter.</summary>
    public const int FewestValues = 5;

    /// <summary>An expectation with this score is broken.</summary>
    public const double BrokenExpectationScore = 4;

    /// <summary>A suspect with this value of t is far out, however few the other readings are.</summary>
    private const double FarOutT = 12;

    /// <summary>One that is far out by this many of its own sigmas has a gross error.</summary>
    private const double GrossSigmas = 30;

    /// <summary>The fewest agreeing readings that overrule a gross error, where no expectation helps.</summary>
    private const int MinWitnesses = 3;

    /// <summary>Two explanations are equally good if their sums of squares differ by less: odds of 7 to 1.</summary>
    private const double EqualSumsOfSquares = 4;

    /// <summary>Two suspects with a smaller correlation are not rival explanations of one misfit.</summary>
    private const double MinRivalCorrelation = 0.7;

    private readonly Evidence evidence;
    private readonly List<Suspect> suspects;
    private readonly bool[] isOut;
    private readonly ResidualAnalysis ofAll;
    private readonly int? firstOut;
    private readonly List<Conflict> conflicts;
    private ResidualAnalysis latest;

    /// <summary>An expectation that the readings agree against. It may have misled the test.</summary>
    private ObservationEquation? refuted;

    private BlunderTest(Evidence evidence, int? firstOut)
    {
        this.evidence = evidence;
        this.firstOut = firstOut;
        suspects = evidence.ListSuspects();
        isOut = new bool[evidence.Readings.Count];
        latest = ofAll = Analyse();
        var failed = TakeOutSuspects();
        conflicts = refuted is null && failed.Count > 0 ? Confirm(failed) : [];
    }

    /// <param name="evidence">It must hold a reading.</param>
    /// <param name="firstOut">The reading to take out first, in place of the worst.</param>
    public static Diagnosis Run(Evidence evidence, int? firstOut = null)
    {
        var test = new BlunderTest(evidence, firstOut);
        if (test.refuted is null)
        {
            return new Diagnosis(test.conflicts, test.latest.Fit, RefutedCount: 0);
        }

        var without = Run(evidence.Without(test.refuted), firstOut);
        return without with { RefutedCount = without.RefutedCount + 1 };
    }

    /// <summary>Whether a score makes one explanation clearly better than another.</summary>
    public static bool IsClearlyGreater(double score, double other) => Gap(score, other) >= EqualSumsOfSquares;

    /// <summary>The suspects in the order in which they were taken out, down to the last one that failed.</summary>
    private List<Removal> TakeOutSuspects()
    {
        var removals = new List<Removal>();
        var failedCount = 0;
        var areAllPlain = true;
        while (!RefutesAnExpectation(removals) && Choose(removals.Count, failedCount) is [_, ..] chosen)
        {
            var before = latest;
            chosen.ForEach(scored => SetOut(scored.Suspect, true));
            latest = Analyse();
            var candidates = before.ScoringAtLeast(MinRivalCorrelation * chosen[^1].Score);
            foreach (var scored in chosen)
            {
                // The more are taken out, the better the rest agree by selection alone, so the test grows stricter.
                // Taking out what is plainly a blunder selects nothing.
                var strictness = areAllPlain ? 1 : 4 * (removals.Count + 1 - failedCount);
                removals.Add(Describe(scored, before, candidates));
                if (Fails(removals[^1], Significance.FalseAlarms / strictness))
                {
                    failedCount = removals.Count;
                }

                areAllPlain &= failedCount == removals.Count && T(scored) >= FarOutT;
            }

            if (!removals[^1].HasWitnesses)
            {
                break;
            }
        }

        PutBack(removals[failedCount..]);
        return removals[..failedCount];
    }

    private List<ScoredSuspect> Choose(int removedCount, int failedCount) =>
        removedCount == 0 && firstOut is { } reading
            ? latest.ScoringAtLeast(0).FindAll(scored => scored.Suspect == suspects[reading])
            : SuspectChoice.Next(latest, passedCount: removedCount - failedCount);

    /// <summary>
    /// Whether an expectation is broken, and no reading accounts for that as well as its being wrong.
    /// </summary>
    private bool RefutesAnExpectation(List<Removal> removals)
    {
        if (BrokenExpectation(latest) is not { } broken)
        {
            return false;
        }

        // If the expectation chose between two readings and now speaks against the other too, it was a bad guide.
        var worst = latest.Worst;
        var wasSpared = removals.Exists(removal => removal.Rivals.Exists(rival => rival.Suspect == worst?.Suspect));
        if (wasSpared || IsClearlyGreater(latest.ScoreOf(broken), worst?.Score ?? 0))
        {
            refuted = broken;
        }

        return refuted is not null;
    }

    private Removal Describe(ScoredSuspect scored, ResidualAnalysis before, List<ScoredSuspect> candidates)
    {
        var kind = scored.Suspect.Mean.Kind;
        var remaining = latest.CountOf(kind);
        var isMinority = 2 * (remaining + 1) > ofAll.CountOf(kind);
        var restCheckEachOther = latest.SpareReadings > 0;
        var expectationHelps = evidence.Expectations.Count > 0 && latest.Fit.DegreesOfFreedom > 0;
        var broken = BrokenExpectation(before);
        var mendsIt = broken is not null && latest.ScoreOf(broken) < BrokenExpectationScore / 2;
        bool IsRival(ScoredSuspect other) =>
            other.Suspect != scored.Suspect && before.Correlation(scored, other) >= MinRivalCorrelation;
        var rivals = candidates.FindAll(IsRival);

        // A mark that is read once in a set ties with the set's sights, so the other sets' sights are witnesses too.
        var witnessCount = rivals
            .Where(rival => !IsClearlyGreater(scored.Score, rival.Score))
            .Select(rival => before.CountOf(rival.Suspect.Mean.Kind) - rival.Suspect.Members.Length)
            .Append(remaining)
            .Max();
        return new Removal(scored, rivals)
        {
            HasEnoughValues = isMinority && restCheckEachOther && remaining + 1 >= FewestValues,
            HasWitnesses = isMinority && (expectationHelps || (restCheckEachOther && witnessCount >= MinWitnesses)),
            MendsExpectation = mendsIt,
            MayBeTheInstrument = mendsIt && !IsClearlyGreater(scored.Score, before.ScoreOf(broken!)),
        };
    }

    /// <summary>
    /// Judges each failed suspect again, since a blunder may have pulled the fit when it was taken out.
    /// </summary>
    private List<Conflict> Confirm(List<Removal> failed)
    {
        var confirmed = failed.FindAll(removal => Fails(removal, Significance.SuspectFalseAlarms));
        var found = confirmed.ConvertAll(ToConflict);
        PutBack([.. failed.Except(confirmed)]);
        refuted = BrokenExpectation(latest);
        if (IsEvenSplit(confirmed))
        {
            return found.ConvertAll(conflict => conflict with { CanBeLeftOut = false });
        }

        // A set can go only if the others can do without it.
        var inOneSet = found.FindAll(conflict => conflict.CostsItsSet && conflict.Set is not null);
        var canSpare = inOneSet.Count > 0 && evidence.CanSpare([.. inOneSet.Select(conflict => conflict.Set!.Value)]);
        bool CanAllGo(Conflict conflict) => !conflict.CostsItsSet || (canSpare && conflict.Set is not null);
        return found.ConvertAll(conflict => CanAllGo(conflict) ? conflict : conflict with { CanBeLeftOut = false });
    }

    private Conflict ToConflict(Removal removal) =>
        new(EquallySuspect(removal), IsOverruled(removal), Misfit(removal.Scored))
        {
            MayBeTheInstrument = removal.MayBeTheInstrument,
        };

    /// <summary>
    /// Whether half the readings of a kind are out by one amount. They then agree among themselves as the other half
    /// do, and nothing says which half is right.
    /// </summary>
    private bool IsEvenSplit(List<Removal> removals)
    {
        if (removals.Sum(removal => removal.Suspect.Members.Length) < 2)
        {
            return false;
        }

        var kind = removals[0].Suspect.Mean.Kind;
        var misfits = removals.ConvertAll(removal => Misfit(removal.Scored));
        return 2 * latest.CountOf(kind) <= ofAll.CountOf(kind) && misfits.Max() - misfits.Min() < evidence.Tolerance;
    }

    private List<Suspect> EquallySuspect(Removal removal)
    {
        var variance = Math.Pow(latest.ScaleOf(removal.Suspect.Mean.Kind), 2);
        bool IsAsGood(ScoredSuspect rival) => Gap(removal.Scored.Score, rival.Score) < EqualSumsOfSquares * variance;
        return [removal.Suspect, .. removal.Rivals.Where(IsAsGood).Select(rival => rival.Suspect)];
    }

    private bool Fails(Removal removal, double falseAlarms) =>
        IsUnlikely(removal, falseAlarms) || IsFarOut(removal.Scored) || removal.MendsExpectation;

    private bool IsOverruled(Removal removal) => removal.HasWitnesses && !removal.MayBeTheInstrument
        && (IsUnlikely(removal, Significance.SuspectFalseAlarms) || IsGross(removal.Scored));

    /// <summary>Whether the worst of so many sound readings would lie as far out less often than the level.</summary>
    private bool IsUnlikely(Removal removal, double falseAlarms)
    {
        var degreesOfFreedom = latest.DegreesOfFreedomOf(removal.Suspect.Mean.Kind);
        return removal.HasEnoughValues
            && Significance.ChanceOf(T(removal.Scored), degreesOfFreedom) * ofAll.ReadingCount < falseAlarms;
    }

    private bool IsFarOut(ScoredSuspect scored) => T(scored) >= FarOutT && Misfit(scored) > evidence.Tolerance;

    private bool IsGross(ScoredSuspect scored) =>
        IsFarOut(scored) && Misfit(scored) >= GrossSigmas * evidence.Readings[scored.Suspect.Members[0]].Sigma;

    /// <summary>
    /// How far a suspect that is out lies from the rest. The side of a shift may hold readings that the rest cannot
    /// predict, so a shift keeps the size and the score that it had when it was taken out.
    /// </summary>
    private double Misfit(ScoredSuspect scored) =>
        scored.Suspect.Shift is null ? Math.Abs(latest.Fit.Residual(scored.Suspect.Mean)) : scored.Error;

    /// <summary>
    /// Student's t of a suspect that is out. A group is judged as one of its readings would be, because sound readings
    /// that were taken together share some of their error.
    /// </summary>
    private double T(ScoredSuspect scored)
    {
        var suspect = scored.Suspect;
        var score = suspect.Shift is null ? Math.Abs(latest.Fit.PredictionScore(suspect.Mean)) : scored.Score;
        return score / Math.Sqrt(suspect.Members.Length) / latest.ScaleOf(suspect.Mean.Kind);
    }

    private ObservationEquation? BrokenExpectation(ResidualAnalysis analysis) =>
        evidence.Expectations.MaxBy(analysis.ScoreOf) is { } worst && analysis.ScoreOf(worst) >= BrokenExpectationScore
            ? worst
            : null;

    /// <summary>How much more of the sum of squares one score accounts for than another, beyond rounding.</summary>
    private static double Gap(double score, double other) =>
        (1 - ResidualAnalysis.Rounding) * score * score - other * other;

    private ResidualAnalysis Analyse() => new(evidence, suspects, isOut);

    private void SetOut(Suspect suspect, bool value) => Array.ForEach(suspect.Members, member => isOut[member] = value);

    private void PutBack(List<Removal> removals)
    {
        if (removals.Count > 0)
        {
            removals.ForEach(removal => SetOut(removal.Suspect, false));
            latest = isOut.Contains(true) ? Analyse() : ofAll;
        }
    }
}
