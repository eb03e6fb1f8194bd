namespace AstroLedger.Reduction;

/// <summary>
/// Azimuth and latitude from a west and an east star near elongation (Kutserib). Each pair gives the latitude at which its two
/// stars agree on the north point. Every pointing is computed at its own time, so the curvature of the path needs no term.
/// </summary>
internal sealed class Elongation() : AzimuthByHourAngle("elongation")
{
    public override bool GivesLatitude => true;

    public override bool NeedsTime => false;

    public override Solution Solve(ForwardModel model)
    {
        var (marks, site) = (Read(model), model.Site);
        for (var round = 0; ; round++)
        {
            var north = NorthPoints(model, marks, site);
            var (screening, byMark) = Screen(model, marks, north, measure => [1, measure.Effects.Latitude]);
            var pairs = byMark.Select(mark => (mark.Name, Pairs: Pairs(mark.Measures))).ToList();
            var best = pairs.MaxBy(mark => mark.Pairs.Count(pair => pair.IsUsed)).Pairs;
            var latitude = Determination.Of(Quantities.Latitude, best.Select(pair => pair.Latitude(site)));
            if (latitude is not null && round < 12 && Math.Abs((latitude.Value - site.Latitude).Arcseconds) > 1e-4)
            {
                site = site with { Latitude = new(Math.Clamp(latitude.Value.Radians, -Right.Radians, Right.Radians)) };
                continue;
            }

            var paired = pairs.SelectMany(mark => mark.Pairs).SelectMany(pair => pair.West.Lines.Concat(pair.East.Lines)).ToHashSet();
            screening = screening with { Measures = [.. screening.Measures.Select(one => paired.Contains(one.Sight.Line) ? one : one.LeftOut(Use.Unpaired))] };
            var azimuths = pairs.Select(mark => Determination.Of(Quantities.Azimuth(mark.Name), mark.Pairs.Select(pair => pair.Azimuth())) is { } value
                ? value with { Mark = mark.Name }
                : null);
            var used = pairs.Select(mark => mark.Pairs.Where(pair => pair.IsUsed).SelectMany(pair => pair.West.Measures.Concat(pair.East.Measures)));
            return new Solution(Settled(screening, used), site, [.. azimuths.Prepend(latitude).OfType<Determination>()]) { Marks = marks };
        }
    }

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution, measure => Math.Abs(measure.Effects.Time) > 0.2, "far from elongation, where an error of the clock goes into the azimuth"),
        .. Math.Abs(solution.Site.Latitude.Degrees) < 10
            ? [new Finding("weak-geometry", Severity.Note, [], "Near the equator a star's elongation hardly depends on the latitude, which is found poorly.")]
            : Array.Empty<Finding>(),
    ];

    /// <summary>The two stars of a set; then stars that were observed on their own, each with the next on the other side.</summary>
    private static List<Pair> Pairs(List<Measure> measures)
    {
        var stars = SetMean.Of(measures, measure => $"{measure.Set}\n{measure.Pointings[0].Body.Name}").ToList();
        var pairs = new List<Pair>();
        foreach (var withinSet in new[] { true, false })
        {
            for (var i = 0; i < stars.Count; i++)
            {
                var (star, side) = (stars[i], stars[i].Measures[0].View.OfMeridian);
                var j = stars.FindIndex(i + 1, other => (other.Name == star.Name || !withinSet)
                    && (other.Measures[0].View.OfMeridian != side || (withinSet && !(other.IsUsed && star.IsUsed))));
                if (j >= 0)
                {
                    var name = withinSet && star.Name != "" && pairs.All(pair => pair.Name != star.Name) ? star.Name
                        : star.Name == stars[j].Name ? $"{star.Name} pair {pairs.Count + 1}".Trim()
                        : $"{star.Name}+{stars[j].Name}";
                    pairs.Add(side == Side.West ? new Pair(name, star, stars[j]) : new Pair(name, stars[j], star));
                    stars.RemoveAt(j);
                    stars.RemoveAt(i--);
                }
            }
        }

        return pairs;
    }

    private sealed record Pair(string Name, SetMean West, SetMean East)
    {
        public bool IsUsed => West.IsUsed && East.IsUsed;

        /// <summary>How fast the two stars' values of the azimuth draw together as the latitude grows.</summary>
        private double Closing => East.Effects.Latitude - West.Effects.Latitude;

        public Measure Latitude(Site site) => Combined(1 / Closing, -1 / Closing, site.Latitude + (West.Value - East.Value).Signed() / Closing);

        public Measure Azimuth() => Combined(
            East.Effects.Latitude / Closing,
            -West.Effects.Latitude / Closing,
            West.Value + (West.Value - East.Value).Signed() * (West.Effects.Latitude / Closing));

        private Measure Combined(double west, double east, Angle value) => new(
            [.. West.AsMeasure().Pointings, .. East.AsMeasure().Pointings],
            West.Measures[0].View,
            double.IsFinite(value.Radians) ? value : Zero,
            (West.Effects * west + East.Effects * east) with { Latitude = 0 },
            double.Hypot(West.SigmaArcsec * west, East.SigmaArcsec * east))
        {
            Set = Name,
            Face = Face.Mean,
            Use = IsUsed && double.IsFinite(value.Radians) ? Use.Used : Use.Unbalanced,
            HasValue = West.AsMeasure().HasValue && East.AsMeasure().HasValue && double.IsFinite(value.Radians),
        };
    }
}
