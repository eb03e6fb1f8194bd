namespace AstroLedger.Reduction;

/// <summary>
/// Azimuth and latitude from a west and an east star near elongation (Kutserib). Each pair gives the latitude at which its two
/// stars agree on the north point. Every pointing is computed at its own time, so the curvature of the path needs no term.
/// </summary>
internal sealed class Elongation() : AzimuthByHourAngle("elongation")
{
    private const int MostRounds = 12;
    private const double SettledArcsec = 1e-4;
    private const double LeastLatitudeDegrees = 10;

    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Latitude, QuantityKind.Azimuth];

    public override bool NeedsTime => false;

    public override Solution Solve(ForwardModel model)
    {
        var marks = Read(model);
        var solution = SolveAt(model, marks, model.Site);
        for (var round = 0; round < MostRounds && BetterSite(solution) is { } site; round++)
        {
            solution = SolveAt(model, marks, site);
        }

        return solution;
    }

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => Math.Abs(measure.Effects.Time) > ClockChecks.TimeMatters,
            "far from elongation, where an error of the clock goes into the azimuth"),
        .. NearEquator(solution.Site),
    ];

    private static IEnumerable<Finding> NearEquator(Site site)
    {
        if (site.Latitude.Abs().Degrees < LeastLatitudeDegrees)
        {
            yield return Finding.Note(Codes.WeakGeometry, [],
                "Near the equator a star's elongation hardly depends on the latitude, which is found poorly.");
        }
    }

    /// <summary>Null once the latitude that is found is the one that was assumed.</summary>
    private static Site? BetterSite(Solution solution) =>
        solution[Quantities.Latitude]?.Value is { } found && (found - solution.Site.Latitude).Abs().Arcseconds > SettledArcsec
            ? solution.Site with { Latitude = new(Math.Clamp(found.Radians, -Right.Radians, Right.Radians)) }
            : null;

    private Solution SolveAt(ForwardModel model, Marks marks, Site site)
    {
        var (screening, byMark) = Screen(model, marks, NorthPoints(model, marks, site), measure => [1, measure.Effects.Latitude]);
        var pairs = byMark.Select(mark => StarPair.Of(mark.Measures)).ToList();
        var best = pairs.MaxBy(ofMark => ofMark.Count(pair => pair.IsUsed))!;
        var latitude = Determination.Of(Quantities.Latitude, best.ConvertAll(pair => pair.Latitude(site)));
        var azimuths = byMark.Zip(pairs, (mark, ofMark) => Determination.OfMark(mark.Name, ofMark.ConvertAll(pair => pair.Azimuth())));

        var all = pairs.SelectMany(ofMark => ofMark).ToList();
        var paired = all.SelectMany(pair => pair.Measures).Select(measure => measure.Sight.Line).ToHashSet();
        screening = screening.With(measure => paired.Contains(measure.Sight.Line) ? measure : measure.LeftOut(Use.Unpaired));
        screening = Settled(screening, [.. all.Where(pair => pair.IsUsed).SelectMany(pair => pair.Measures)]);
        return new Solution(screening, site, [.. azimuths.Prepend(latitude).OfType<Determination>()]) { Marks = marks };
    }
}
