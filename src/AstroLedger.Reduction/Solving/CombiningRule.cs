using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>How a method's reduced sights become the values of a session.</summary>
internal abstract class CombiningRule
{
    /// <summary>What a finding says of a sight that was left out because it has no partner.</summary>
    public virtual string UnpairedReason =>
        "no sight on the other side of the meridian has the same target, face and reading";

    public Solution Solve(Method method, ForwardModel model)
    {
        var solution = Combine(method, model, verdicts: null);
        if (solution.Values.Count == 0 && solution.Fit.Verdicts.LeavesAnyOut)
        {
            // The blunder test must not cost a session its result, so its readings are kept and the error grows.
            solution = Combine(method, model, solution.Fit.Verdicts.LeavingNoneOut());
        }

        solution = WithErrorOfUnresolvedConflicts(method, model, solution);
        var givesLongitudeFromTime =
            solution[Quantity.Longitude] is not null && solution.Used.Count > 0 && solution.Fix is null;
        return givesLongitudeFromTime ? LocalTime.Add(model, solution) : solution;
    }

    /// <summary>Reduces the sights, tests them for blunders and combines the rest.</summary>
    /// <param name="verdicts">Null to have the blunder test give them.</param>
    protected abstract Solution Combine(Method method, ForwardModel model, Verdicts? verdicts);

    /// <summary>The values that a solved session would have had under other verdicts.</summary>
    protected abstract List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts);

    /// <summary>
    /// In an unresolved conflict all the readings are used, although one is wrong. The session is therefore combined
    /// again without each suspect in turn, and each value's error grows to cover the greatest change.
    /// </summary>
    private Solution WithErrorOfUnresolvedConflicts(Method method, ForwardModel model, Solution solution)
    {
        var verdicts = solution.Fit.Verdicts;
        if (verdicts.Unresolved is not [_, ..] unresolved)
        {
            return solution;
        }

        List<Determination> ValuesWithout(int[] suspectLines) =>
            Recombine(method, model, solution.Site, verdicts.AlsoLeavingOut(suspectLines));
        var alternativesByConflict =
            unresolved.ConvertAll(conflict => conflict.Suspects.SelectMany(ValuesWithout).ToList());
        Determination WithAddedError(Determination value)
        {
            var neededVariance = alternativesByConflict.Sum(others => Math.Pow(GreatestChangeArcsec(value, others), 2));
            var statedVariance = Math.Pow(value.SigmaArcsec ?? value.ExpectedArcsec, 2);
            return value with { DoubtArcsec = Math.Sqrt(Math.Max(0, neededVariance - statedVariance)) };
        }

        return solution with { Values = solution.Values.ConvertAll(WithAddedError) };
    }

    private static double GreatestChangeArcsec(Determination value, List<Determination> alternatives) => alternatives
        .Where(other => other.Quantity == value.Quantity)
        .Select(other => (other.Value - value.Value).Signed().Abs().Arcseconds)
        .DefaultIfEmpty()
        .Max();
}
