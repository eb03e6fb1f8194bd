using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>
/// Each sight gives a value of the one unknown. A set is the mean of its faces, and the session the plain mean of its
/// sets. Where there are marks, each has its own azimuth.
/// </summary>
internal sealed class MeanOfSets : CombiningRule
{
    private static readonly Unknown MeanUnknown = new("mean");

    /// <summary>
    /// The plain mean of the sets, or null if none is used. Its error comes from their scatter or, with one set, from
    /// that of the sights about each face.
    /// </summary>
    public static Determination? Average(SightSeries series)
    {
        var sets = SetMean.Average(series.Sights.GroupBySet());
        var used = sets.FindAll(set => set.IsUsed);
        if (used.Count == 0)
        {
            return null;
        }

        var origin = used[0].Value;
        var equations = used.ConvertAll(set => new ObservationEquation([1], (set.Value - origin).Arcseconds, Sigma: 1));
        var ofSets = new LeastSquaresFit([MeanUnknown], equations);
        var scatter = used.Count > 1 ? ofSets : AdjustSights(used[0]);
        var varianceShare = used.Count > 1 ? ofSets.Covariance(MeanUnknown, MeanUnknown) : used[0].VarianceShare;
        var sensitivity = default(Sensitivity);
        used.ForEach(set => sensitivity += set.Sensitivity * (1.0 / used.Count));
        return new Determination(series.Quantity, origin + FromArcseconds(ofSets.ValueOf(MeanUnknown)))
        {
            SigmaArcsec = scatter.UnitSigma * Math.Sqrt(varianceShare),
            DegreesOfFreedom = scatter.DegreesOfFreedom,
            ExpectedArcsec = Math.Sqrt(used.Sum(set => set.SigmaArcsec * set.SigmaArcsec)) / used.Count,
            Sensitivity = sensitivity,
            Sets = sets,
        };
    }

    protected override Solution Combine(Method method, ForwardModel model)
    {
        var tested = TestedSights.Reduce(method, model, model.Site, verdicts: null);
        var values = AverageEach(tested);
        var areAllUsed = tested.Series.Count == 1 && tested.Sights.TrueForAll(sight => sight.IsUsed);
        var sights = areAllUsed
            ? tested.Sights
            : TestedSights.WithUse(tested.Sights, values.SelectMany(value => value.Sights));
        var solution = new Solution(tested.Fit, sights, model.Site, values) { Marks = tested.Marks };
        return solution with { Site = solution.Determined(model.Site) };
    }

    protected override List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts) =>
        AverageEach(TestedSights.Reduce(method, model, model.Site, verdicts));

    private static List<Determination> AverageEach(TestedSights tested) =>
        [.. tested.Series.Select(Average).OfType<Determination>()];

    /// <summary>The sights of one set, with equal weights, about the mean of their own face.</summary>
    private static LeastSquaresFit AdjustSights(SetMean set)
    {
        ObservationEquation Equation(ReducedSight sight)
        {
            var byFaceError = set.FaceSplit is null ? 0 : sight.Sensitivity.ToFaceError;
            return new ObservationEquation([1, byFaceError], (sight.Value - set.Value).Arcseconds, Sigma: 1);
        }

        var equations = set.Sights.FindAll(sight => sight.IsUsed).ConvertAll(Equation);
        return new LeastSquaresFit([MeanUnknown, SessionUnknown.FaceError], equations);
    }
}
