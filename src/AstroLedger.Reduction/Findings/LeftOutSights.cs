using static AstroLedger.Reduction.Codes;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>No sight is left out, or kept against the test, in silence.</summary>
internal static class LeftOutSights
{
    /// <summary>No more sights than this are put down to one slip, such as a wrong star.</summary>
    private const int MostSharing = 4;

    public static IEnumerable<Finding> Of(Method method, Solution solution) =>
        solution.Measures.TrueForAll(measure => measure is { IsUsed: true, IsDoubted: false })
        && solution.Marks?.Sights.TrueForAll(mark => mark.IsUsed) != false
            ? []
            : Each(method, solution);

    private static IEnumerable<Finding> Each(Method method, Solution solution) =>
    [
        .. solution.Measures.Where(measure => measure.IsMisfit).GroupBy(measure => SharedLine(measure, solution))
            .Select(group => Misfit([.. group], solution)),
        .. solution.Used.Where(measure => measure.IsDoubted).GroupBy(measure => measure.Sight.Verdict).Select(Kept),
        .. LeftOut(solution, Use.Incomplete).GroupBy(measure => method.Lacks(measure.Sight)).Select(group =>
            Finding.Warning("incomplete-sight", LinesOf(group), $"Left out: for {method.Name} a sight needs {group.Key}.")),
        .. WithoutPartner(method, solution),
        .. ByAPerson(solution),
        .. LeftOut(solution, Use.Unbalanced).GroupBy(measure => measure.Set).Select(set => Finding.Note(
            "left-out-for-balance", LinesOf(set), $"Left out as well, to keep the faces balanced: the rest of {SetName(set.Key)}.")),
    ];

    private static IEnumerable<Measure> LeftOut(Solution solution, Use why) => solution.Measures.Where(measure => measure.Use == why);

    /// <summary>Sights that may share a slip share a line: all of a set's on one body, or the contacts on one circle reading.</summary>
    private static int SharedLine(Measure measure, Solution solution)
    {
        var alike = solution.Measures.Where(other => other.Set == measure.Set && other.Sight.Target == measure.Sight.Target).ToList();
        return alike.Count <= MostSharing && alike.All(other => other.IsMisfit) ? alike[0].Sight.Line : measure.Sight.CircleLine;
    }

    private static Finding Misfit(List<Measure> group, Solution solution)
    {
        var first = group[0];
        var what = group switch
        {
            [{ IsSingle: true }] => $"The sight of {first.Sight.Target} is",
            [_] => $"This pair of sights of {first.Sight.Target} is",
            _ => $"The sights of {first.Sight.Target} are",
        };
        return !first.HasValue
            ? Finding.Warning(Impossible, LinesOf(group), $"{what} left out: the body cannot have stood at that altitude here.")
            : Finding.Warning(Blunder, [.. LinesOf(group), .. UncheckedMark(group, solution)],
                $"{what} {Size(first.ResidualArcsec!.Value)} from the others ({Math.Abs(first.Score):0} standard errors), and left out.");
    }

    /// <summary>Where a set without faces has no other sight of the body, the fault may as well lie in its one mark reading.</summary>
    private static IEnumerable<int> UncheckedMark(List<Measure> group, Solution solution)
    {
        var first = group[0];
        var isAlone = !solution.Measures.Any(other => other.Set == first.Set && other.Face == first.Face && !group.Contains(other));
        var marks = solution.Marks?.Sights.Where(mark => mark.Sight.Set == first.Set && mark.Sight.Face == first.Face).ToList();
        return isAlone && first.Face == Face.Mean && marks is [var only] ? [only.Sight.Line] : [];
    }

    private static Finding Kept(IGrouping<Verdict, Measure> group) => group.Key == Verdict.Reinstated
        ? Finding.Note(Doubted, LinesOf(group), "Reinstated and used, although the blunder test would leave it out.")
        : Finding.Warning(Doubted, LinesOf(group), "These sights disagree, and the others cannot tell which is wrong. All are used.");

    private static IEnumerable<Finding> WithoutPartner(Method method, Solution solution)
    {
        var unpaired = LeftOut(solution, Use.Unpaired).ToList();
        if (unpaired.Count > 0)
        {
            var why = method switch
            {
                _ when solution.Marks?.Sights.Any(mark => mark.Sight.Set == unpaired[0].Set) == false => "no mark is read in this set",
                Elongation => "there is no star on the other side of the meridian to pair it with",
                _ => "no sight on the other side of the meridian has the same target, face and reading",
            };
            yield return Finding.Warning(Unpaired, LinesOf(unpaired), $"Left out: {why}.");
        }
    }

    private static IEnumerable<Finding> ByAPerson(Solution solution)
    {
        var bodies = LeftOut(solution, Use.Rejected).SelectMany(measure => measure.Pointings).Select(pointing => pointing.Sight);
        var marks = solution.Marks?.Sights.Select(mark => mark.Sight) ?? [];
        var lines = bodies.Concat(marks).Where(sight => sight.Verdict == Verdict.Rejected).Select(sight => sight.Line).ToList();
        if (lines.Count > 0)
        {
            yield return Finding.Note(Rejected, lines.Order(), "Rejected by a person, and left out.");
        }
    }
}
