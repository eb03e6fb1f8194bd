using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>
/// Each sight gives a value of the one unknown. A set is the mean of its faces, and the session the plain mean of its
/// sets. Where there are marks, each has its own azimuth.
/// </summary>
internal sealed class MeanOfSets : CombiningRule
{
    private static readonly Unknown MeanUnknown = new("mean");

    /// <summary>The plain mean of the sets, or null if none is used.</summary>
    public static Determination? Average(SightSeries series)
    {
        var sets = SetMean.Average(series.Sights.GroupBySet());
        var used = sets.FindAll(set => set.IsUsed);
        if (used.Count == 0)
        {
            return null;
        }

        var mean = used is [var only] ? MeanOfOneSet(only) : MeanOfSeveralSets(used);
        var sensitivity = default(Sensitivity);
        used.ForEach(set => sensitivity += set.Sensitivity * (1.0 / used.Count));
        return new Determination(series.Quantity, mean.Value)
        {
            SigmaArcsec = mean.SigmaArcsec,
            DegreesOfFreedom = mean.DegreesOfFreedom,
            ExpectedArcsec = Math.Sqrt(used.Sum(set => set.SigmaArcsec * set.SigmaArcsec)) / used.Count,
            Sensitivity = sensitivity,
            Sets = sets,
        };
    }

    protected override Solution Combine(Method method, ForwardModel model, Verdicts? verdicts)
    {
        var tested = TestedSights.Reduce(method, model, model.Site, verdicts);
        var values = AverageEach(tested);
        var areAllUsed = tested.Series.Count == 1 && tested.Sights.TrueForAll(sight => sight.IsUsed);
        var sights = areAllUsed
            ? tested.Sights
            : TestedSights.WithStatuses(tested.Sights, values.SelectMany(value => value.Sights));
        var solution = new Solution(tested.Fit, sights, model.Site, values) { Marks = tested.Marks };
        return solution with { Site = solution.Determined(model.Site) };
    }

    protected override List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts) =>
        AverageEach(TestedSights.Reduce(method, model, model.Site, verdicts));

    private static List<Determination> AverageEach(TestedSights tested) =>
        [.. tested.Series.Select(Average).OfType<Determination>()];

    /// <summary>Its error comes from the scatter of the sets, which have equal weights.</summary>
    private static MeanWithError MeanOfSeveralSets(List<SetMean> sets)
    {
        var origin = sets[0].Value;
        var equations = sets.ConvertAll(set => new ObservationEquation([1], (set.Value - origin).Arcseconds, Sigma: 1));
        var fit = new LeastSquaresFit([MeanUnknown], equations);
        var sigmaArcsec = fit.UnitSigma * Math.Sqrt(fit.Covariance(MeanUnknown, MeanUnknown));
        return new MeanWithError(origin + FromArcseconds(fit.ValueOf(MeanUnknown)), sigmaArcsec, fit.DegreesOfFreedom);
    }

    /// <summary>Its error comes from the scatter of the sights about the mean of their own face.</summary>
    private static MeanWithError MeanOfOneSet(SetMean set)
    {
        var showsFaceError = set.FaceSplit is not null || set.Sights.HasSidesForFaces();
        ObservationEquation Equation(ReducedSight sight)
        {
            var factor = showsFaceError ? sight.Sensitivity.ToFaceError : 0;
            return new ObservationEquation([1, factor], (sight.Value - set.Value).Arcseconds, Sigma: 1);
        }

        var equations = set.Sights.FindAll(sight => sight.IsUsed).ConvertAll(Equation);
        var fit = new LeastSquaresFit([MeanUnknown, SessionUnknown.FaceError], equations);
        return new MeanWithError(set.Value, fit.UnitSigma * Math.Sqrt(set.VarianceShare), fit.DegreesOfFreedom);
    }

    private readonly record struct MeanWithError(Angle Value, double? SigmaArcsec, int DegreesOfFreedom);
}
