using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Model;

namespace AstroLedger.Reduction.Solving;

/// <summary>Runs the blunder test on a session, whatever its method, and gives the verdicts by line.</summary>
internal static class BlunderSearch
{
    /// <summary>
    /// Blunders are widespread if they take at least this many sights of bodies, and a third of all of those.
    /// </summary>
    private const int MinWidespreadBlunders = 4;

    /// <summary>
    /// A systematic error explains the blunders if, with it, all the sights scatter less than this many times as much
    /// as the sound ones did alone.
    /// </summary>
    private const double MaxScatterRatio = 2;

    /// <summary>The same limit where the blunders are widespread.</summary>
    private const double MaxScatterRatioIfWidespread = 10;

    /// <inheritdoc cref="SessionEvidence(ForwardModel, List{ReducedSight}, List{MarkSight})"/>
    public static Verdicts Run(
        ForwardModel model,
        IReadOnlyList<SessionUnknown> unknowns,
        List<ReducedSight> sights,
        List<MarkSight>? marks = null)
    {
        var evidence = new SessionEvidence(model, sights, marks);
        if (evidence.ReadingCount < 2)
        {
            return Verdicts.AllSound;
        }

        var test = BlunderTest.Run(evidence.InUnknowns(unknowns));
        if (test.Conflicts.Count == 0)
        {
            return Verdicts.AllSound;
        }

        // If one systematic error explains all the blunders in the sights of bodies, those sights are kept.
        var withError = FindSystematicError(evidence, unknowns, test);
        return new Verdicts((withError ?? test).Conflicts.ConvertAll(conflict => ToLines(conflict, evidence)))
        {
            FoundSystematicError = withError is not null,
        };
    }

    /// <summary>
    /// Repeats the test with each systematic error in turn as one more unknown, and gives the first test in which no
    /// sight of a body fails. Null if there is none.
    /// </summary>
    /// <param name="plain">The test without any such error.</param>
    private static BlunderTest? FindSystematicError(
        SessionEvidence evidence, IReadOnlyList<SessionUnknown> unknowns, BlunderTest plain)
    {
        var blunderCount = CountFailedBodySights(plain, evidence);
        if (blunderCount < 2)
        {
            return null;
        }

        var areWidespread = blunderCount >= MinWidespreadBlunders && 3 * blunderCount >= evidence.BodySightCount;
        var scatterLimit = plain.Fit.Scale() * (areWidespread ? MaxScatterRatioIfWidespread : MaxScatterRatio);
        foreach (var error in evidence.PossibleErrors)
        {
            var test = BlunderTest.Run(evidence.InUnknowns([.. unknowns, error.Unknown]));
            var explainsAll = CountFailedBodySights(test, evidence) == 0
                && test.Conflicts.Count < plain.Conflicts.Count
                && test.Fit.Scale() < scatterLimit;

            // Widespread blunders are less likely than an error of any size.
            var isBelievable = areWidespread || Math.Abs(test.Fit.ValueOf(error.Unknown)) < error.GreatestBelievable;
            if (explainsAll && isBelievable)
            {
                return test;
            }
        }

        return null;
    }

    /// <summary>Each conflict counts by its suspect that has the most sights of bodies.</summary>
    private static int CountFailedBodySights(BlunderTest test, SessionEvidence evidence) =>
        test.Conflicts.Sum(conflict => conflict.Suspects.Max(suspect => suspect.Members.Count(evidence.IsBody)));

    private static LineConflict ToLines(Conflict conflict, SessionEvidence evidence)
    {
        int[] LinesOf(IEnumerable<int> readings) => [.. readings.SelectMany(evidence.LinesOf).Distinct().Order()];
        var suspects = conflict.Suspects.Select(suspect => LinesOf(suspect.Members)).ToList();
        if (!conflict.CanBeLeftOut)
        {
            return new LineConflict(suspects, LeftOut: []);
        }

        // Where a mark and a body are equally suspect, leaving out the body also leaves the mark's reading unused.
        var readings = conflict.Suspects.SelectMany(suspect => suspect.Members).ToList();
        var bodies = readings.FindAll(evidence.IsBody);
        return new LineConflict(suspects, LinesOf(bodies.Count > 0 ? bodies : readings));
    }
}
