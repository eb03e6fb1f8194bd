using static AstroLedger.Reduction.Codes;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>How well the sets, and the sights that were kept, agree.</summary>
internal static class ScatterChecks
{
    /// <summary>Values may differ by so many of the least sigmas that are believed of them.</summary>
    private const double Sigmas = 6;

    /// <summary>A sigma that the observer states is nearer the truth than a floor.</summary>
    private const double StatedSigmas = 4;

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var spreads = solution.Values.SelectMany(value => Spread(model.Precision, value)).DistinctBy(finding => finding.Lines[0]).ToList();
        return [.. spreads.Count > 0 ? spreads : Sights(model, solution), .. OneSet(model, solution)];
    }

    private static IEnumerable<Finding> Spread(Precision precision, Determination value)
    {
        var sets = value.Sets.Where(set => set.IsUsed).OrderBy(set => set.Value.Radians).ToList();
        if (sets is not [var least, .., var most])
        {
            yield break;
        }

        var spread = (most.Value - least.Value).Arcseconds;
        var gain = value.Mark is null ? sets.Max(set => Gain(set.Effects)) : 1;
        var limit = precision.Limit(precision.Class.Spread * gain, Sigmas * Math.Max(least.SigmaArcsec, most.SigmaArcsec));
        if (spread > limit)
        {
            var middle = (sets[(sets.Count - 1) / 2].Value + sets[sets.Count / 2].Value) / 2;
            var furthest = most.Value - middle > middle - least.Value ? most : least;
            var suspects = sets.Count == 2 ? sets : [furthest];
            yield return Finding.Warning(SetSpread, suspects.SelectMany(set => set.Lines).Order(),
                $"The sets spread over {Size(spread)} in {QuantityName(value.Quantity)}; the limit is {Size(limit)}."
                + (sets.Count == 2 ? "" : $" Set {furthest.Name} is furthest from the others."));
        }
    }

    private static IEnumerable<Finding> Sights(ForwardModel model, Solution solution)
    {
        var sigmas = model.Read.Book.Find(Fields.AltitudeSigma) is null ? Sigmas : StatedSigmas;
        double Limit(Measure measure) => model.Precision.PriorDegreesOfFreedom > 0
            ? sigmas * measure.SigmaArcsec
            : Math.Max(model.Precision.Class.Spread * Gain(measure.Effects), Sigmas * measure.SigmaArcsec);
        double Excess(Measure measure) => Math.Abs(measure.ResidualArcsec ?? 0) / Limit(measure);
        var used = solution.Used.FindAll(measure => !measure.IsDoubted && measure.Sight.Verdict == Verdict.None);
        if (used.FindAll(measure => Excess(measure) > 1).MaxBy(Excess) is { } worst)
        {
            var areFew = used.Count < BlunderTest.FewestValues;
            var suspects = areFew ? used : used.Where(measure => Excess(measure) > 0.8 * Excess(worst)).Take(4);
            yield return Finding.Warning(SightsDisagree, LinesOf(suspects),
                $"The sights disagree: one is {Size(worst.ResidualArcsec!.Value)} from the fit. "
                + (areFew ? "They are too few to leave one out." : "None stands so far apart as to be left out."));
        }
    }

    /// <summary>A limit grows with the effect of the vertical circle, but never shrinks.</summary>
    private static double Gain(Effects effects) => Math.Max(1, Math.Abs(effects.Vertical));

    private static IEnumerable<Finding> OneSet(ForwardModel model, Solution solution)
    {
        if (solution.Values is not [var value, ..] || value.Sets.Count(set => set.IsUsed) != 1)
        {
            yield break;
        }

        if (value.SigmaArcsec is null)
        {
            yield return Finding.Note(Unchecked, [], "There are too few sights to check each other or to give a standard error.");
        }
        else if (!model.Read.IsNautical)
        {
            yield return Finding.Note("one-set", [], "One set only: its standard error cannot show an error common to its sights.");
        }
    }
}
