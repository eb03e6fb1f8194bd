using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>How a method's reduced sights become the values of a session.</summary>
internal abstract class CombiningRule
{
    /// <summary>Why a sight that wants a partner found none.</summary>
    public virtual string LackOfPartner =>
        "no sight on the other side of the meridian has the same target, face and reading";

    public Solution Solve(Method method, ForwardModel model)
    {
        var solution = WithDoubts(method, model, Combine(method, model));
        var timesTheSky = solution[Quantity.Longitude] is not null && solution.Used.Count > 0 && solution.Fix is null;
        return timesTheSky ? LocalTime.Add(model, solution) : solution;
    }

    /// <summary>Reduces the sights, tests them for blunders and combines the rest.</summary>
    protected abstract Solution Combine(Method method, ForwardModel model);

    /// <summary>The values that a solved session would have had under other verdicts.</summary>
    protected abstract List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts);

    /// <summary>
    /// Where readings contradict each other and are all used, a value may be out by as much as leaving out any one
    /// suspect would move it. Its error grows to cover that, as far as its scatter does not already.
    /// </summary>
    private Solution WithDoubts(Method method, ForwardModel model, Solution solution)
    {
        var verdicts = solution.Fit.Verdicts;
        if (verdicts.Unresolved is not [_, ..] unresolved)
        {
            return solution;
        }

        List<Determination> ValuesWithout(int[] lines) =>
            Recombine(method, model, solution.Site, verdicts.AlsoLeavingOut(lines));
        var alternatives = unresolved.ConvertAll(doubt => doubt.Suspects.SelectMany(ValuesWithout).ToList());
        Determination WithDoubt(Determination value)
        {
            var variance = alternatives.Sum(others => Math.Pow(GreatestChangeArcsec(value, others), 2));
            var covered = Math.Pow(value.SigmaArcsec ?? value.ExpectedArcsec, 2);
            return value with { DoubtArcsec = Math.Sqrt(Math.Max(0, variance - covered)) };
        }

        return solution with { Values = solution.Values.ConvertAll(WithDoubt) };
    }

    private static double GreatestChangeArcsec(Determination value, List<Determination> alternatives) => alternatives
        .Where(other => other.Quantity == value.Quantity)
        .Select(other => (other.Value - value.Value).Signed().Abs().Arcseconds)
        .DefaultIfEmpty()
        .Max();
}
