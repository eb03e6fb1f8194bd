namespace AstroLedger.Reduction;

/// <summary>Where to start looking for a position: the crossings of the circles of equal altitude.</summary>
internal static class Crossings
{
    /// <summary>
    /// The crossing that most sights pass close to, and its mirror. With a dead reckoning the nearer comes first, unless the sights
    /// clearly speak for the other. Empty where all the sights are in one azimuth.
    /// </summary>
    public static List<Site> Of(ForwardModel model, List<Pointing> pointings)
    {
        var few = pointings.Where((_, i) => i % (pointings.Count / 12 + 1) == 0).ToList();
        double Misfit(Site site) => pointings.Select(pointing => Math.Abs((model.See(pointing, site).ZenithDistance - pointing.Airless).Degrees))
            .Order().Take(Math.Max(3, pointings.Count * 3 / 4)).Sum();
        var pairs = few.SelectMany((first, i) => few.Skip(i + 1).Select(second => Cross(first, second, model.Site)))
            .OfType<Site[]>().Select(pair => pair.Select(site => (Site: site, Misfit: Misfit(site))).OrderBy(one => one.Misfit).ToList()).ToList();
        if (pairs.MinBy(pair => pair[0].Misfit) is not [var best, var mirror])
        {
            return [];
        }

        var isClear = mirror.Misfit > 3 * best.Misfit + 1;
        return !isClear && model.Read.HasGuess && mirror.Site.DistanceTo(model.Site) < best.Site.DistanceTo(model.Site)
            ? [mirror.Site, best.Site]
            : [best.Site, mirror.Site];
    }

    /// <summary>The triangle of the pole, the two subpoints and the zenith. Circles that miss give their nearest approach.</summary>
    private static Site[]? Cross(Pointing first, Pointing second, Site assumed)
    {
        var (a, b) = (new Site(first.Place.Declination, -first.Place.Gha), new Site(second.Place.Declination, -second.Place.Gha));
        var (apart, radius) = (a.DistanceTo(b), Triangle.Geocentric(first));
        if (Math.Abs(Sin(apart) * Sin(radius)) < 1e-5)
        {
            return null;
        }

        var opening = Acos((Cos(Triangle.Geocentric(second)) - Cos(radius) * Cos(apart)) / (Sin(radius) * Sin(apart)));
        var towards = Sphere.Bearing(a, b);
        return [.. new[] { opening, -opening }.Select(turn => Sphere.Step(a, towards + turn, radius) with { HeightMetres = assumed.HeightMetres })];
    }
}
