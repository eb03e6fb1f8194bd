using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>How well the sets, and the sights that were kept, agree.</summary>
internal static class ScatterChecks
{
    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var spreads = solution.Values.SelectMany(value => Spread(model, value)).DistinctBy(finding => finding.Lines[0]).ToList();
        return [.. spreads, .. spreads.Count == 0 ? Sights(model, solution) : [], .. OneSet(model, solution)];
    }

    private static IEnumerable<Finding> Spread(ForwardModel model, Determination value)
    {
        var sets = value.Sets.Where(set => set.IsUsed).OrderBy(set => set.Value.Radians).ToList();
        if (sets is not [var least, .., var most])
        {
            yield break;
        }

        var spread = (most.Value - least.Value).Arcseconds;
        var gain = value.Mark is null ? Math.Max(1, sets.Max(set => Math.Abs(set.Effects.Vertical))) : 1;
        var limit = model.Precision.Limit(model.Precision.Class.Spread * gain, 6 * Math.Max(least.SigmaArcsec, most.SigmaArcsec));
        if (spread > limit)
        {
            var middle = (sets[(sets.Count - 1) / 2].Value + sets[sets.Count / 2].Value) / 2;
            var worst = sets.Count == 2 ? sets : [most.Value - middle > middle - least.Value ? most : least];
            yield return new Finding(
                SetSpread,
                Severity.Warning,
                [.. worst.SelectMany(set => set.Lines).Order()],
                $"The sets spread over {Size(spread)} in {value.Quantity.Replace("azimuth:", "the azimuth of ")}; the limit is {Size(limit)}."
                + (worst is [var one] ? $" Set {one.Name} is furthest from the others." : ""));
        }
    }

    private static IEnumerable<Finding> Sights(ForwardModel model, Solution solution)
    {
        double Limit(Measure measure) => model.Precision.PriorDegreesOfFreedom > 0
            ? (model.Read.Book.Find(Fields.AltitudeSigma) is null ? 6 : 4) * measure.SigmaArcsec
            : Math.Max(model.Precision.Class.Spread * Math.Max(1, Math.Abs(measure.Effects.Vertical)), 6 * measure.SigmaArcsec);
        double Excess(Measure measure) => Math.Abs(measure.ResidualArcsec ?? 0) / Limit(measure);
        var used = solution.Used.Where(measure => !measure.IsDoubted && measure.Sight.Verdict == Verdict.None).ToList();
        if (used.MaxBy(Excess) is { } worst && Excess(worst) > 1)
        {
            yield return new Finding(
                SightsDisagree,
                Severity.Warning,
                LinesOf(used.Count < BlunderTest.FewestValues ? used : used.Where(measure => Excess(measure) > 0.8 * Excess(worst)).Take(4)),
                $"The sights disagree: one is {Size(worst.ResidualArcsec!.Value)} from the fit. "
                + (used.Count < BlunderTest.FewestValues ? "They are too few to leave one out." : "None stands so far apart as to be left out."));
        }
    }

    private static IEnumerable<Finding> OneSet(ForwardModel model, Solution solution)
    {
        if (solution.Values is [{ Sets.Count: > 0 } value, ..] && value.Sets.Count(set => set.IsUsed) == 1)
        {
            if (value.SigmaArcsec is null)
            {
                yield return new Finding("unchecked", Severity.Note, [], "There are too few sights to check each other or to give a standard error.");
            }
            else if (!model.Read.IsNautical)
            {
                yield return new Finding("one-set", Severity.Note, [], "One set only: its standard error cannot show an error common to its sights.");
            }
        }
    }
}
