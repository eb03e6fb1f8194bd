using static AstroLedger.Reduction.Codes;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>The two faces: that both were observed, that they agree, and that the zenith place holds still.</summary>
internal static class FaceChecks
{
    /// <summary>Where no zenith place is booked, the faces may lie this many times further apart.</summary>
    private const double UnbookedFactor = 4;

    /// <summary>No error of an instrument parts the faces by so many degrees, so the readings are booked wrongly.</summary>
    private const double GrossDegrees = 10;

    /// <summary>The chance at which the zenith place is taken to drift.</summary>
    private const double Significant = 0.005;

    private const string ZenithPlaceDrift = "zenith-place-drift";

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution)
    {
        var sets = SetMean.OfEachBody(solution.Used).FindAll(set => set.FaceSplit is not null);
        var limit = Math.Max(model.Precision.Class.FaceSplit / 2, 4 * model.Precision.Class.Vertical);
        return [.. Balance(solution), .. Splits(model, solution, sets), .. BookedDrift(model, limit), .. ShownDrift(sets, limit / 2)];
    }

    /// <summary>What must be added to the zenith place for the faces to agree.</summary>
    public static Angle? ZenithPlaceError(ForwardModel model, Solution solution) =>
        solution.Used.Any(measure => measure.Sight.Vertical is not null && measure.RestsOnAltitude)
            ? solution.Screening.FaceError * -Theodolite.ZenithPlaceSign(model.Read.Circle)
            : null;

    private static IEnumerable<Finding> Balance(Solution solution)
    {
        var oneFaced = solution.Used.FindAll(measure => measure.Face != Face.Mean && measure.IsSingle).Groups((a, b) => a.Set == b.Set)
            .FindAll(set => set[0].Face == set[^1].Face && set.TrueForAll(measure => measure.Face == set[0].Face));
        if (oneFaced.Sum(set => (int)set[0].Face) != 0)
        {
            var setsAre = oneFaced.Count == 1 ? "One set is" : $"{oneFaced.Count} sets are";
            yield return Finding.Warning(FaceImbalance, LinesOf(oneFaced.SelectMany(set => set)),
                $"{setsAre} on one face only, so the instrument's errors do not cancel.");
        }
    }

    private static IEnumerable<Finding> Splits(ForwardModel model, Solution solution, List<SetMean> sets)
    {
        var isBooked = model.Read.Sights.Any(sight => sight.Conditions.ZenithPlace is not null);
        double Factor(SetMean set) => Vertical(set) == 0 ? 1 : Math.Max(1, Math.Abs(Vertical(set))) * (isBooked ? 1 : UnbookedFactor);
        double Limit(SetMean set) => model.Precision.Limit(model.Precision.Class.FaceSplit * Factor(set), 10 * set.SigmaArcsec);
        double Excess(SetMean set) => Split(set).Arcseconds / Limit(set);
        var split = sets.FindAll(set => Excess(set) > 1);
        if (split.MaxBy(Excess) is not { } worst)
        {
            yield break;
        }

        // A split that many sights share is the zenith place's fault, not that of one of them.
        var blamesZenithPlace = Vertical(worst) != 0 && (split.Count > 1 || worst.Measures.Count > 4);
        var others = split.Count > 1 ? $" So do those of {split.Count - 1} more." : "";
        yield return new Finding(
            FaceSplit,
            Split(worst).Degrees > GrossDegrees ? Severity.Error : Severity.Warning,
            blamesZenithPlace ? [model.Read.LineOf(Fields.ZenithPlace)] : worst.Lines,
            $"The faces of {SetName(worst.Name)} differ by {AngleFormat.Size(Split(worst))}; the limit is {Size(Limit(worst))}."
            + others + Advice(model, solution, worst));
    }

    /// <summary>With a vertical circle the split is told as the error of the zenith place that would cause it.</summary>
    private static string Advice(ForwardModel model, Solution solution, SetMean set)
    {
        if (Split(set) > Right && set.Effects.Horizontal != 0)
        {
            return " The body's readings on one face seem to be turned by 180° already; book them as they were read.";
        }

        return set.Measures[0].Sight.ZenithPlace + ZenithPlaceError(model, solution) is { } place
            ? $" A zenith place of {AngleFormat.Sexagesimal(place.Signed())} would make them agree; a wrong one leaves their mean alone."
            : "";
    }

    /// <summary>Between the rows of <c>[zenith place]</c>.</summary>
    private static IEnumerable<Finding> BookedDrift(ForwardModel model, double limit)
    {
        if (model.Read.ZenithPlaces is { Count: > 1 } places
            && places.OrderBy(place => place.Value.Radians).ToList() is [var least, .., var most]
            && (most.Value - least.Value).Arcseconds > limit)
        {
            var change = AngleFormat.Size(most.Value - least.Value);
            yield return Finding.Warning(ZenithPlaceDrift, new[] { least.Line, most.Line }.Order(),
                $"The zenith place changes by {change} between these determinations. Their mean is used.");
        }
    }

    /// <summary>By a straight line through the zenith places that the sets' own faces show.</summary>
    private static IEnumerable<Finding> ShownDrift(List<SetMean> twoFaced, double limit)
    {
        var sets = twoFaced.FindAll(set => Vertical(set) != 0);
        double Day(SetMean set) => set.Measures[0].Pointing.Day - sets[0].Measures[0].Pointing.Day;
        Equation Shown(SetMean set) => new([1, Day(set)], set.FaceSplit!.Value.Arcseconds / 2 / Vertical(set), 1);
        var line = new LeastSquares(sets.ConvertAll(Shown), 2);
        if (line.DegreesOfFreedom < 2 || line.Rank < 2)
        {
            yield break;
        }

        var perDay = Math.Abs(line.Unknowns[1]);
        var sigma = Math.Sqrt(line.Covariance([0, 1], [0, 1]) * (line.SumOfSquares + 1) / line.DegreesOfFreedom);
        var drift = perDay * (sets.Max(Day) - sets.Min(Day));
        if (drift > limit && BlunderTest.Chance(perDay / sigma, line.DegreesOfFreedom) < Significant)
        {
            yield return Finding.Warning(ZenithPlaceDrift, [sets[0].Lines[0], sets[^1].Lines[^1]],
                $"The zenith place drifts by {Size(drift)} from the first set to the last.");
        }
    }

    private static Angle Split(SetMean set) => set.FaceSplit!.Value.Abs();

    private static double Vertical(SetMean set) => set.Measures[0].IsSingle ? set.Effects.Vertical : 0;
}
