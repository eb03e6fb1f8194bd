using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>
/// A west and an east star give two equations, which are solved for the azimuth and the latitude. The session is the
/// plain mean of its pairs.
/// </summary>
internal sealed class MeanOfStarPairs : CombiningRule
{
    private const int MaxRounds = 12;
    private const double SettledArcsec = 1e-4;

    public override string UnpairedReason => "there is no star on the other side of the meridian to pair it with";

    /// <summary>
    /// The equations are linear in the latitude, so they are formed again until it no longer changes.
    /// </summary>
    protected override Solution Combine(Method method, ForwardModel model, Verdicts? verdicts)
    {
        var solution = CombineAt(method, model, model.Site, verdicts);
        for (var round = 0; round < MaxRounds && BetterSite(solution) is { } site; round++)
        {
            solution = CombineAt(method, model, site, verdicts);
        }

        return BetterSite(solution) is null
            ? solution
            : solution with { Findings = [FixChecks.NoConvergence("latitude")] };
    }

    protected override List<Determination> Recombine(Method method, ForwardModel model, Site site, Verdicts verdicts) =>
        CombineAt(method, model, site, verdicts).Values;

    /// <summary>Null once the latitude that is found is the one that was assumed.</summary>
    private static Site? BetterSite(Solution solution)
    {
        var found = solution[Quantity.Latitude]?.Value ?? solution.Site.Latitude;
        return (found - solution.Site.Latitude).Abs().Arcseconds > SettledArcsec
            ? solution.Site with { Latitude = new Angle(Math.Clamp(found.Radians, -Right.Radians, Right.Radians)) }
            : null;
    }

    private static Solution CombineAt(Method method, ForwardModel model, Site site, Verdicts? verdicts)
    {
        var tested = TestedSights.Reduce(method, model, site, verdicts);
        var pairsByMark = tested.Series.ConvertAll(series => StarPair.Pair(series.Sights));
        var mostPairs = pairsByMark.MaxBy(pairs => pairs.Count(pair => pair.IsUsed))!;
        var latitudes = new SightSeries(Quantity.Latitude, mostPairs.ConvertAll(pair => pair.Latitude(site)));
        var azimuths = tested.Series.Zip(
            pairsByMark, (series, pairs) => series with { Sights = pairs.ConvertAll(pair => pair.Azimuth()) });
        var values = azimuths.Prepend(latitudes).Select(MeanOfSets.Average).OfType<Determination>().ToList();

        var allPairs = pairsByMark.SelectMany(pairs => pairs).ToList();
        var pairedLines = allPairs.SelectMany(pair => pair.Sights).Select(sight => sight.Line).ToHashSet();
        var sights =
            tested.Sights.ConvertAll(
                sight => pairedLines.Contains(sight.Line) ? sight : sight.LeftOut(SightStatus.Unpaired));
        sights = TestedSights.WithStatuses(sights, allPairs.Where(pair => pair.IsUsed).SelectMany(pair => pair.Sights));
        return new Solution(tested.Fit, sights, site, values) { Marks = tested.Marks };
    }
}
