namespace AstroLedger.Reduction;

/// <summary>Latitude and longitude from altitudes in two or more azimuths, still or under way.</summary>
internal sealed class PositionMethod() : Method("position")
{
    public override bool FindsItself => true;

    public override bool GivesLatitude => true;

    public override bool GivesLongitude => true;

    public override string? Lacks(Sight sight) =>
        !sight.HasZenithDistance ? "a vertical reading or an altitude" : sight.Time is null ? "a clock reading" : null;

    public override Solution Solve(ForwardModel model)
    {
        var usable = model.Pointings.Where(pointing => Lacks(pointing.Sight) is null && pointing.Sight.Verdict != Verdict.Rejected).ToList();
        var crossings = Crossings.Of(model, usable);
        if (crossings.Count == 0)
        {
            throw new BookException(
                model.Read.Sights[^1].Line,
                "a position needs altitudes in two azimuths at least. For one line of position, use the method latitude or longitude.");
        }

        var fix = Settle(model, crossings[0]);
        var mirror = crossings.Skip(1).Select(start => Settle(model, start))
            .FirstOrDefault(other => other.Lines.Site.DistanceTo(fix.Lines.Site).Degrees > 0.05 && other.Misfit < fix.Misfit + 9);
        (fix, mirror) = mirror is not null && mirror.Misfit < fix.Misfit - 25 && !model.Read.HasGuess ? (mirror, null) : (fix, mirror);
        return new Solution(fix.Screening, fix.Lines.Site, fix.Lines.Values(fix.Screening))
        {
            Fix = fix.Lines.Describe(fix.Screening),
            Findings = [.. FixChecks.SecondSolution(model, fix.Lines.Site, mirror?.Lines.Site), .. FixChecks.Misclosure(model, fix.Lines, fix.Screening)],
        };
    }

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
        [.. FixChecks.Intercepts(model, solution), .. FixChecks.Geometry(solution)];

    /// <summary>The blunder test is linear, so it is made again at each better position until its verdicts stand.</summary>
    private Settled Settle(ForwardModel model, Site start)
    {
        var (site, blunders) = (start, new HashSet<int>());
        for (var round = 0; ; round++)
        {
            var lines = LinesOfPosition.Cross(model, site, at => [.. Intercepts(model, at).Select(one => blunders.Contains(one.Sight.Line) ? one.LeftOut(Use.Blunder) : one)]);
            var screening = Screening.Of(
                Intercepts(model, round == 0 ? start : lines.Site),
                model.Precision,
                measure => [Cos(measure.View.Azimuth), Sin(measure.View.Azimuth), model.Read.Book.Get(Fields.CommonSigma) > Zero ? 1 : 0]);
            var found = screening.Measures.Where(measure => measure.Use == Use.Blunder).Select(measure => measure.Sight.Line).ToHashSet();
            if (round > 0 && (found.SetEquals(blunders) || round == 5))
            {
                var settled = lines.Sets.SelectMany(set => set.Measures).ToDictionary(measure => measure.Sight.Line);
                return new Settled(lines, screening with { Measures = [.. screening.Measures.Select(one => one with { Use = settled[one.Sight.Line].Use })] });
            }

            (site, blunders) = (found.SetEquals(blunders) ? lines.Site : site, found);
        }
    }

    /// <summary>Observed less computed altitude: positive towards the body.</summary>
    private List<Measure> Intercepts(ForwardModel model, Site site) => MeasureEach(model, pointing =>
    {
        var view = model.See(pointing, site);
        return Measure.Of(model, pointing, view, view.ZenithDistance - pointing.Airless, new Effects(0, 0, view.ZenithByHourAngle, -1, 0));
    });

    private sealed record Settled(LinesOfPosition Lines, Screening Screening)
    {
        public double Misfit => Lines.Fit.SumOfSquares + 16 * Screening.Measures.Count(measure => measure.Use == Use.Blunder);
    }
}
