using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks how well the sets agree, and the sights that were kept.</summary>
internal static class ScatterChecks
{
    /// <summary>Values may differ by so many of the least sigmas that are believed of them.</summary>
    private const double Sigmas = 6;

    /// <summary>
    /// A sigma that the observer states is nearer the truth than such a least one, so fewer are allowed.
    /// </summary>
    private const double StatedSigmas = 4;

    /// <summary>Sights whose excess is at least this part of the worst one's are named with it.</summary>
    private const double AlmostAsBad = 0.8;

    private const int MaxSightsNamed = 4;

    public static IEnumerable<Finding> Check(ForwardModel model, Solution solution)
    {
        var spreads = solution.Values
            .SelectMany(value => SpreadOfSets(model.Precision, value))
            .DistinctBy(finding => finding.Lines[0])
            .ToList();
        return [.. spreads.Count > 0 ? spreads : SpreadOfSights(model, solution), .. OneSet(model, solution)];
    }

    private static IEnumerable<Finding> SpreadOfSets(Precision precision, Determination value)
    {
        var sets = value.Sets.Where(set => set.IsUsed).OrderBy(set => set.Value.Radians).ToList();
        if (sets is not [var least, .., var greatest])
        {
            yield break;
        }

        var spreadArcsec = (greatest.Value - least.Value).Arcseconds;
        var factor = value.Mark is null ? sets.Max(set => LimitFactor(set.Sensitivity)) : 1;
        var byScatterArcsec = Sigmas * Math.Max(least.SigmaArcsec, greatest.SigmaArcsec);
        var limitArcsec = precision.Limit(precision.Class.SpreadArcsec * factor, byScatterArcsec);
        if (spreadArcsec > limitArcsec)
        {
            var median = (sets[(sets.Count - 1) / 2].Value + sets[sets.Count / 2].Value) / 2;
            var furthest = greatest.Value - median > median - least.Value ? greatest : least;
            var suspects = sets.Count == 2 ? sets : [furthest];
            var which = sets.Count == 2 ? "" : $" Set {furthest.Name} is furthest from the others.";
            yield return Finding.Warning(
                FindingCodes.SetSpread,
                suspects.SelectMany(set => set.Lines).Order(),
                $"The sets spread over {Figures.Size(spreadArcsec)} in {FindingCodes.QuantityName(value.Quantity)}; "
                + $"the limit is {Figures.Size(limitArcsec)}.{which}");
        }
    }

    private static IEnumerable<Finding> SpreadOfSights(ForwardModel model, Solution solution)
    {
        var precision = model.Precision;
        var sigmas = model.Observations.Book.Find(Fields.AltitudeSigma) is null ? Sigmas : StatedSigmas;
        double LimitArcsec(ReducedSight sight) => precision.PriorDegreesOfFreedom > 0
            ? sigmas * sight.SigmaArcsec
            : Math.Max(precision.Class.SpreadArcsec * LimitFactor(sight.Sensitivity), Sigmas * sight.SigmaArcsec);
        double Excess(ReducedSight sight) => Math.Abs(sight.ResidualArcsec ?? 0) / LimitArcsec(sight);
        var tested = solution.Used.FindAll(sight => sight.IsTested);
        if (tested.FindAll(sight => Excess(sight) > 1).MaxBy(Excess) is not { } worst)
        {
            yield break;
        }

        var areFew = tested.Count < BlunderTest.FewestValues;
        var suspects = areFew
            ? tested
            : tested.Where(sight => Excess(sight) > AlmostAsBad * Excess(worst)).Take(MaxSightsNamed);
        var whyKept = areFew ? "They are too few to leave one out." : "None stands so far apart as to be left out.";
        yield return Finding.Warning(
            FindingCodes.SightsDisagree,
            suspects.SortedLines(),
            $"The sights disagree: one is {Figures.Size(worst.ResidualArcsec!.Value)} from the fit. {whyKept}");
    }

    /// <summary>A limit grows with the value's sensitivity to the vertical circle, but never shrinks.</summary>
    private static double LimitFactor(Sensitivity sensitivity) => Math.Max(1, Math.Abs(sensitivity.ToZenithDistance));

    private static IEnumerable<Finding> OneSet(ForwardModel model, Solution solution)
    {
        if (solution.Values is not [var value, ..] || value.Sets.Count(set => set.IsUsed) != 1)
        {
            yield break;
        }

        if (value.SigmaArcsec is null)
        {
            yield return Finding.Note(
                FindingCodes.Unchecked,
                [],
                "There are too few sights to check each other or to give a standard error.");
        }
        else if (model.Observations.Limits.ExpectsSeveralSets)
        {
            yield return Finding.Note(
                "one-set", [], "One set only: its standard error cannot show an error common to its sights.");
        }
    }
}
