using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>No sight is left out, or kept against the test, in silence.</summary>
internal static class LeftOutSights
{
    public static IEnumerable<Finding> Of(Method method, Solution solution)
    {
        var measures = solution.Measures;
        static bool Misfits(Measure measure) => measure.Use is Use.Blunder or Use.Impossible;

        // Sights that may share one slip make one finding: all of a set's on one body, or the contacts on one circle reading.
        foreach (var group in measures.Where(Misfits).GroupBy(measure =>
            measures.Where(other => other.Set == measure.Set && other.Sight.Target == measure.Sight.Target).ToList() is { Count: <= 4 } same
            && same.All(Misfits) ? same[0].Sight.Line : measure.Sight.CircleLine))
        {
            yield return Misfit([.. group], solution);
        }

        foreach (var group in measures.Where(measure => measure.IsDoubted && measure.IsUsed).GroupBy(measure => measure.Sight.Verdict))
        {
            yield return group.Key == Verdict.Reinstated
                ? new Finding(Doubted, Severity.Note, LinesOf(group), "Reinstated and used, although the blunder test would leave it out.")
                : new Finding(Doubted, Severity.Warning, LinesOf(group), "These sights disagree, and the others cannot tell which is wrong. All are used.");
        }

        foreach (var group in measures.Where(measure => measure.Use == Use.Incomplete).GroupBy(measure => method.Lacks(measure.Sight)))
        {
            yield return new Finding("incomplete-sight", Severity.Warning, LinesOf(group), $"Left out: for {method.Name} a sight needs {group.Key}.");
        }

        if (measures.Where(measure => measure.Use == Use.Unpaired).ToList() is { Count: > 0 } unpaired)
        {
            yield return new Finding(Unpaired, Severity.Warning, LinesOf(unpaired), method switch
            {
                _ when solution.Marks is { } marks && marks.Sights.All(mark => mark.Sight.Set != unpaired[0].Set) => "Left out: no mark is read in this set.",
                Elongation => "Left out: there is no star on the other side of the meridian to pair it with.",
                _ => "Left out: no sight on the other side of the meridian has the same target, face and reading.",
            });
        }

        var rejected = measures.SelectMany(measure => measure.Pointings).Select(pointing => pointing.Sight)
            .Concat(solution.Marks?.Sights.Select(mark => mark.Sight) ?? []).Where(sight => sight.Verdict == Verdict.Rejected).ToList();
        if (rejected.Count > 0)
        {
            yield return new Finding("rejected", Severity.Note, [.. rejected.Select(sight => sight.Line).Order()], "Rejected by a person, and left out.");
        }

        foreach (var set in measures.Where(measure => measure.Use == Use.Unbalanced).GroupBy(measure => measure.Set))
        {
            yield return new Finding(
                "left-out-for-balance", Severity.Note, LinesOf(set), $"Left out as well, to keep the faces balanced: the rest of {SetName(set.Key)}.");
        }
    }

    private static Finding Misfit(List<Measure> group, Solution solution)
    {
        var first = group[0];
        var what = group.Count > 1 ? $"The sights of {first.Sight.Target} are"
            : first.Pointings.Count > 1 ? $"This pair of sights of {first.Sight.Target} is"
            : $"The sight of {first.Sight.Target} is";
        if (!first.HasValue)
        {
            return new Finding(Impossible, Severity.Warning, LinesOf(group), $"{what} left out: the body cannot have stood at that altitude here.");
        }

        // Where a face has no other circle reading on the body, the fault may as well lie in its one reading of the mark.
        var alone = solution.Measures.All(other => other.Set != first.Set || other.Face != first.Face || group.Contains(other));
        var marks = solution.Marks?.Sights.Where(mark => alone && mark.Sight.Set == first.Set && mark.Sight.Face == first.Face).ToList();
        return new Finding(
            Blunder,
            Severity.Warning,
            [.. LinesOf(group), .. marks is [var only] && first.Face == Face.Mean ? [only.Sight.Line] : Array.Empty<int>()],
            $"{what} {Size(first.ResidualArcsec!.Value)} from the others ({Math.Abs(first.Score):0} standard errors), and left out.");
    }
}
