using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Model;

namespace AstroLedger.Reduction.Solving;

/// <summary>Runs the blunder test on a session, whatever its method, and gives the verdicts by line.</summary>
internal static class BlunderSearch
{
    /// <summary>Blunders are many if there are this many, and they are a third of the sights.</summary>
    private const int FewestOfMany = 4;

    /// <summary>
    /// A believable error accounts for blunders if it leaves less than this many times the others' scatter.
    /// </summary>
    private const double MostScatterOfBelievable = 2;

    /// <summary>
    /// Any error accounts for many blunders if it leaves less than this many times the others' scatter.
    /// </summary>
    private const double MostScatterOfMany = 10;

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

        var withError = RunWithSystematicError(evidence, unknowns, test);
        return new Verdicts((withError ?? test).Conflicts.ConvertAll(conflict => ByLines(conflict, evidence)))
        {
            FoundSystematicError = withError is not null,
        };
    }

    /// <summary>
    /// Several blunders that one systematic error accounts for are none. This gives the test that allows for such an
    /// error, or null if there is none.
    /// </summary>
    private static BlunderTest? RunWithSystematicError(
        SessionEvidence evidence, IReadOnlyList<SessionUnknown> unknowns, BlunderTest plain)
    {
        var blunderCount = CountBodies(plain, evidence);
        if (blunderCount < 2)
        {
            return null;
        }

        var areMany = blunderCount >= FewestOfMany && 3 * blunderCount >= evidence.BodyCount;
        var mostScale = plain.Fit.Scale() * (areMany ? MostScatterOfMany : MostScatterOfBelievable);
        foreach (var error in SystematicError.All)
        {
            var test = BlunderTest.Run(evidence.InUnknowns([.. unknowns, error.Unknown]));
            var isBelievable = Math.Abs(test.Fit.ValueOf(error.Unknown)) < error.GreatestBelievable;
            var clearsAll = CountBodies(test, evidence) == 0 && test.Conflicts.Count < plain.Conflicts.Count;
            if (clearsAll && (areMany || isBelievable) && test.Fit.Scale() < mostScale)
            {
                return test;
            }
        }

        return null;
    }

    private static int CountBodies(BlunderTest test, SessionEvidence evidence) =>
        test.Conflicts.Sum(conflict => conflict.Suspects.Max(suspect => suspect.Members.Count(evidence.IsBody)));

    private static Contradiction ByLines(Conflict conflict, SessionEvidence evidence)
    {
        int[] LinesOf(IEnumerable<int> readings) => [.. readings.SelectMany(evidence.LinesOf).Distinct().Order()];
        var suspects = conflict.Suspects.Select(suspect => LinesOf(suspect.Members)).ToList();
        if (!conflict.CanBeLeftOut)
        {
            return new Contradiction(suspects, LeftOut: []);
        }

        // Where a mark and a body are equally suspect, leaving out the body also leaves the mark's reading unused.
        var readings = conflict.Suspects.SelectMany(suspect => suspect.Members).ToList();
        var bodies = readings.FindAll(evidence.IsBody);
        return new Contradiction(suspects, LinesOf(bodies.Count > 0 ? bodies : readings));
    }
}
