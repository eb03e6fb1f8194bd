namespace AstroLedger.Reduction;

/// <summary>Where to start looking for a position: the crossings of the circles of equal altitude.</summary>
internal static class Crossings
{
    /// <summary>Of a long session about so many sights are crossed with each other.</summary>
    private const int MostCrossed = 12;

    /// <summary>A crossing that the sights of a long session pass within this of, on average, needs no bettering.</summary>
    private const double CloseDegrees = 1 / 60.0;

    /// <summary>One that they miss by this much is no solution, nor near to one.</summary>
    private const double HopelessDegrees = 3;

    /// <summary>
    /// The crossing that most sights pass close to, and its mirror. With a dead reckoning the nearer comes first, unless the sights
    /// clearly speak for the other. A hopeless mirror is left out. Empty where all the sights are in one azimuth.
    /// </summary>
    public static List<Site> Of(ForwardModel model, List<Pointing> pointings)
    {
        var few = pointings.Where((_, i) => i % (pointings.Count / MostCrossed + 1) == 0).ToList();
        var pairs =
            from i in Enumerable.Range(0, few.Count)
            from second in few.Skip(i + 1)
            let sites = Cross(few[i], second, model.Site.HeightMetres)
            where sites.Length > 0
            select sites.Select(site => (Site: site, Misfit: MisfitDegrees(model, pointings, site))).OrderBy(one => one.Misfit).ToList();
        var isLong = pointings.Count > MostCrossed;
        var close = isLong ? pairs.FirstOrDefault(pair => pair[0].Misfit < CloseDegrees * pointings.Count) : null;
        if ((close ?? pairs.MinBy(pair => pair[0].Misfit)) is not [var best, var mirror])
        {
            return [];
        }

        if (close is not null && mirror.Misfit > HopelessDegrees * pointings.Count)
        {
            return [best.Site];
        }

        var isClear = mirror.Misfit > 3 * best.Misfit + 1;
        var mirrorIsNearer = model.Read.HasGuess && mirror.Site.DistanceTo(model.Site) < best.Site.DistanceTo(model.Site);
        return mirrorIsNearer && !isClear ? [mirror.Site, best.Site] : [best.Site, mirror.Site];
    }

    /// <summary>The sum of the intercepts, without the worst quarter, which may be blunders.</summary>
    private static double MisfitDegrees(ForwardModel model, List<Pointing> pointings, Site site) =>
        pointings.Select(pointing => (model.See(pointing, site).ZenithDistance - pointing.Airless).Abs().Degrees)
            .Order().Take(Math.Max(3, pointings.Count * 3 / 4)).Sum();

    /// <summary>The triangle of the two subpoints and the zenith. Circles that miss give their nearest approach.</summary>
    private static Site[] Cross(Pointing first, Pointing second, double heightMetres)
    {
        var (a, b) = (first.Subpoint, second.Subpoint);
        var apart = a.DistanceTo(b);
        var radius = Triangle.Geocentric(first);
        if (Math.Abs(Sin(apart) * Sin(radius)) < 1e-5)
        {
            return [];
        }

        var opening = Acos((Cos(Triangle.Geocentric(second)) - Cos(radius) * Cos(apart)) / (Sin(radius) * Sin(apart)));
        Site Turned(Angle by) => Sphere.Step(a, Sphere.Bearing(a, b) + by, radius) with { HeightMetres = heightMetres };
        return [Turned(opening), Turned(-opening)];
    }
}
