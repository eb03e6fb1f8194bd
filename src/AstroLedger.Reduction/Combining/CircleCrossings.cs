using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>Where to start looking for a position: the crossings of the circles of equal altitude.</summary>
internal static class CircleCrossings
{
    /// <summary>Of a long session only about so many sights are crossed with each other.</summary>
    private const int MaxSightsCrossed = 12;

    /// <summary>A crossing that a long session's sights pass within this of, on average, needs no bettering.</summary>
    private const double CloseDegrees = 1 / 60.0;

    /// <summary>One that they miss by this much, on average, is no solution and is not near one.</summary>
    private const double HopelessDegrees = 3;

    /// <summary>
    /// The sights clearly prefer a crossing if the other's misfit is so many times its own, and a degree more.
    /// </summary>
    private const double ClearRatio = 3;

    /// <summary>Below this product of sines two circles have one centre, or one is a point.</summary>
    private const double MinProductOfSines = 1e-5;

    /// <summary>
    /// The crossing that most sights pass close to, and the other crossing of the same two circles unless that is
    /// hopeless. With a dead reckoning the nearer comes first, unless the sights clearly prefer the other.
    /// </summary>
    /// <returns>No site at all where the sights are all in one azimuth.</returns>
    public static List<Site> Find(ForwardModel model, List<Pointing> pointings)
    {
        bool IsClose(Candidate[] pair) => pair[0].MisfitDegrees < CloseDegrees * pointings.Count;
        var pairs = CrossInPairs(model, pointings);
        var close = pointings.Count > MaxSightsCrossed ? pairs.FirstOrDefault(IsClose) : null;
        if ((close ?? pairs.MinBy(pair => pair[0].MisfitDegrees)) is not [var best, var mirror])
        {
            return [];
        }

        if (close is not null && mirror.MisfitDegrees > HopelessDegrees * pointings.Count)
        {
            return [best.Site];
        }

        var isClear = mirror.MisfitDegrees > ClearRatio * best.MisfitDegrees + 1;
        var isMirrorNearer =
            model.Observations.HasHeaderPosition
                && mirror.Site.DistanceTo(model.Site) < best.Site.DistanceTo(model.Site);
        return isMirrorNearer && !isClear ? [mirror.Site, best.Site] : [best.Site, mirror.Site];
    }

    /// <summary>The two crossings of each pair of circles, the better first.</summary>
    private static IEnumerable<Candidate[]> CrossInPairs(ForwardModel model, List<Pointing> pointings)
    {
        var stride = pointings.Count / MaxSightsCrossed + 1;
        var sample = pointings.Where((_, index) => index % stride == 0).ToList();
        return
            from index in Enumerable.Range(0, sample.Count)
            from second in sample.Skip(index + 1)
            let sites = Cross(sample[index], second, model.Site.HeightMetres)
            where sites.Length > 0
            let candidates = sites.Select(site => new Candidate(site, MisfitDegrees(model, pointings, site)))
            select candidates.OrderBy(candidate => candidate.MisfitDegrees).ToArray();
    }

    /// <summary>The sum of the intercepts without the worst quarter, which may be blunders.</summary>
    private static double MisfitDegrees(ForwardModel model, List<Pointing> pointings, Site site) => pointings
        .Select(pointing => model.DirectionTo(pointing, site).ZenithDistance - pointing.AirlessZenithDistance)
        .Select(miss => miss.Abs().Degrees)
        .Order()
        .Take(Math.Max(3, pointings.Count * 3 / 4))
        .Sum();

    /// <summary>
    /// Solves the triangle of the two subpoints and the zenith. Circles that miss give their nearest approach.
    /// </summary>
    private static Site[] Cross(Pointing first, Pointing second, double heightMetres)
    {
        var apart = first.Subpoint.DistanceTo(second.Subpoint);
        var radius = AstronomicalTriangle.GeocentricZenithDistance(first);
        var sines = Sin(apart) * Sin(radius);
        if (Math.Abs(sines) < MinProductOfSines)
        {
            return [];
        }

        var towardsSecond = Sphere.Bearing(first.Subpoint, second.Subpoint);
        var opening =
            Acos((Cos(AstronomicalTriangle.GeocentricZenithDistance(second)) - Cos(radius) * Cos(apart)) / sines);
        Site OnFirstCircle(Angle bearing) =>
            Sphere.Destination(first.Subpoint, bearing, radius) with { HeightMetres = heightMetres };
        return [OnFirstCircle(towardsSecond + opening), OnFirstCircle(towardsSecond - opening)];
    }

    private sealed record Candidate(Site Site, double MisfitDegrees);
}
