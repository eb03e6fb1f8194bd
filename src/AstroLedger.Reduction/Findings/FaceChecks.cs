using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>The two faces: that both were observed, that they agree, and that the zenith place holds still.</summary>
internal static class FaceChecks
{
    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var sets = SetMean.Of(solution.Used, measure => $"{measure.Set}\n{measure.Pointings[0].Body.Name}");
        return [.. Balance(solution), .. Splits(model, solution, sets), .. Drift(model, sets)];
    }

    /// <summary>What must be added to the zenith place for the faces to agree.</summary>
    public static Angle? ZenithPlaceError(ForwardModel model, Solution solution) =>
        solution.Used.Any(measure => measure.Sight.Vertical is not null && measure.Effects.Vertical != 0 && measure.Pointings.Count == 1)
            ? solution.Screening.FaceError * -Theodolite.ZenithPlaceSign(model.Read.Circle)
            : null;

    private static IEnumerable<Finding> Balance(Solution solution)
    {
        var used = solution.Used.Where(measure => measure.Face != Face.Mean && measure.Pointings.Count == 1).ToList();
        var single = used.GroupBy(measure => measure.Set).Where(set => set.All(measure => measure.Face == set.First().Face)).ToList();
        if (single.Sum(set => (int)set.First().Face) != 0)
        {
            yield return new Finding(
                "face-imbalance",
                Severity.Warning,
                LinesOf(single.SelectMany(set => set)),
                $"{(single.Count == 1 ? "One set is" : $"{single.Count} sets are")} on one face only, so the instrument's errors do not cancel.");
        }
    }

    /// <summary>With a vertical circle the split is told as the error of the zenith place that would cause it.</summary>
    private static IEnumerable<Finding> Splits(ForwardModel model, Solution solution, IReadOnlyList<SetMean> sets)
    {
        var isBooked = model.Read.Sights.Any(sight => sight.Conditions.Get(Fields.ZenithPlace) is not null);
        double Limit(SetMean set) => model.Precision.Limit(
            model.Precision.Class.FaceSplit * (Vertical(set) == 0 ? 1 : Math.Max(1, Math.Abs(Vertical(set))) * (isBooked ? 1 : 4)),
            10 * set.SigmaArcsec);
        var split = sets.Where(set => set.FaceSplit is { } apart && Math.Abs(apart.Arcseconds) > Limit(set)).ToList();
        if (split.MaxBy(set => set.FaceSplit!.Value.Abs().Arcseconds / Limit(set)) is not { FaceSplit: { } worstSplit } worst)
        {
            yield break;
        }

        var isCommon = split.Count > 1 || worst.Measures.Count > 4;
        var advice = worstSplit.Abs().Degrees > 90 && worst.Effects.Horizontal != 0
                ? " The body's readings on one face seem to be turned by 180° already; book them as they were read."
            : ZenithPlaceError(model, solution) is { } error
                ? $" A zenith place of {AngleFormat.Sexagesimal(((worst.Measures[0].Sight.Conditions.Get(Fields.ZenithPlace) ?? Zero) + error).Signed())} "
                    + "would make them agree; a wrong one leaves their mean alone."
            : "";
        yield return new Finding(
            FaceSplit,
            worstSplit.Abs().Degrees > 10 ? Severity.Error : Severity.Warning,
            isCommon && Vertical(worst) != 0 ? [model.Read.LineOf(Fields.ZenithPlace)] : [.. worst.Lines],
            $"The faces of {SetName(worst.Name)} differ by {AngleFormat.Size(worstSplit.Abs())}; the limit is {Size(Limit(worst))}."
            + (split.Count > 1 ? $" So do those of {split.Count - 1} more." : "") + advice);
    }

    private static IEnumerable<Finding> Drift(ForwardModel model, IReadOnlyList<SetMean> sets)
    {
        var limit = Math.Max(model.Precision.Class.FaceSplit / 2, 4 * model.Precision.Class.Vertical);
        if (Theodolite.ZenithPlaces(model.Read.Book).OrderBy(place => place.Value.Radians).ToList() is [var least, .., var most]
            && (most.Value - least.Value).Arcseconds > limit)
        {
            yield return new Finding(
                "zenith-place-drift",
                Severity.Warning,
                [.. new[] { least.Line, most.Line }.Order()],
                $"The zenith place changes by {AngleFormat.Size(most.Value - least.Value)} between these determinations. Their mean is used.");
        }

        var both = sets.Where(set => set.FaceSplit is not null && Vertical(set) != 0).ToList();
        var days = both.Select(set => set.Measures[0].Pointings[0].Day - both[0].Measures[0].Pointings[0].Day).ToList();
        var fit = new LeastSquares([.. both.Zip(days, (set, day) => new Equation([1, day], set.FaceSplit!.Value.Arcseconds / 2 / Vertical(set), 1))], 2);
        if (fit.DegreesOfFreedom >= 2 && fit.Rank == 2 && Math.Abs(fit.Unknowns[1]) * (days.Max() - days.Min()) is var drift && drift > limit / 2
            && BlunderTest.Chance(fit.Unknowns[1] / Math.Sqrt(fit.Covariance([0, 1], [0, 1]) * (fit.SumOfSquares + 1) / fit.DegreesOfFreedom), fit.DegreesOfFreedom) < 0.005)
        {
            yield return new Finding(
                "zenith-place-drift",
                Severity.Warning,
                [both[0].Lines.First(), both[^1].Lines.Last()],
                $"The zenith place drifts by {Size(drift)} from the first set to the last.");
        }
    }

    private static double Vertical(SetMean set) => set.Measures[0].Pointings.Count > 1 ? 0 : set.Effects.Vertical;
}
