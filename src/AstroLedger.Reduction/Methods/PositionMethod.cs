namespace AstroLedger.Reduction;

/// <summary>Latitude and longitude from altitudes in two or more azimuths, still or under way.</summary>
internal sealed class PositionMethod() : Method("position")
{
    private const int MostRounds = 5;

    /// <summary>Two solutions that are closer than this are one.</summary>
    private const double DistinctDegrees = 0.05;

    /// <summary>Sums of squares that differ by less than three sigmas are a tie.</summary>
    private const double Tie = 3 * 3;

    private const double ClearlyBetter = 5 * 5;

    /// <summary>What a sight that is left out adds to a solution's sum of squares.</summary>
    private const double PerBlunder = 4 * 4;

    public override bool FindsItself => true;

    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Latitude, QuantityKind.Longitude];

    public override string? SightOutcome => "intercept at the fix";

    protected override Need[] Needs { get; } = [Need.Altitude, Need.Clock];

    public override Solution Solve(ForwardModel model)
    {
        if (model.Read.Scale.IsLocal && !model.Read.HasGuess)
        {
            throw new BookException(
                model.Read.LineOf(Fields.ClockKeeps), "a clock that keeps local time needs a latitude and a longitude in the header.");
        }

        var ((lines, screening), mirror) = Choose(model);
        var solution = new Solution(screening, lines.Site, lines.Values(screening))
        {
            Fix = lines.Describe(screening),
            Findings =
            [
                .. FixChecks.SecondSolution(model.Read, lines.Site, mirror),
                .. FixChecks.Misclosure(lines, screening),
                .. FixChecks.CommonError(model.Read, lines.CommonErrorArcsec),
            ],
        };
        return model.Read.Scale.IsLocal ? LocalTime.Add(model, solution with { Fix = null }) : solution;
    }

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
        [.. FixChecks.Intercepts(model, solution), .. FixChecks.Geometry(solution)];

    /// <summary>The solution, and another place that fits the sights as well.</summary>
    private (Settled Fix, Site? Mirror) Choose(ForwardModel model)
    {
        var usable = model.Pointings.Where(one => Lacks(one.Sight) is null && one.Sight.Verdict != Verdict.Rejected).ToList();
        var crossings = Crossings.Of(model, usable);
        if (crossings.Count == 0)
        {
            throw new BookException(
                model.Read.LastLine,
                "a position needs altitudes in two azimuths at least. For one line of position, use the method latitude or longitude.");
        }

        var first = Settle(model, crossings[0]);
        var second = crossings is [_, var other] ? Settle(model, other) : first;
        if (second.Lines.Site.DistanceTo(first.Lines.Site).Degrees <= DistinctDegrees || second.Misfit >= first.Misfit + Tie)
        {
            return (first, null);
        }

        return !model.Read.HasGuess && second.Misfit < first.Misfit - ClearlyBetter ? (second, null) : (first, second.Lines.Site);
    }

    /// <summary>The blunder test is linear, so it is made again at each better position until its verdicts stand.</summary>
    private Settled Settle(ForwardModel model, Site start)
    {
        Screening Screen(Site at) => Screening.Of(Intercepts(model, at), model.Precision, LinesOfPosition.Rows(model));
        var blunders = Blunders(Screen(start));
        for (var round = 1; ; round++)
        {
            Measure Judged(Measure line) => blunders.Contains(line.Sight.Line) ? line.LeftOut(Use.Blunder) : line;
            var lines = LinesOfPosition.Cross(model, start, at => Intercepts(model, at).ConvertAll(Judged));
            var screening = Screen(lines.Site);
            if (Blunders(screening).SetEquals(blunders) || round == MostRounds)
            {
                var uses = lines.Sets.SelectMany(set => set.Measures).ToDictionary(line => line.Sight.Line, line => line.Use);
                return new Settled(lines, screening.With(line => line with { Use = uses[line.Sight.Line] }));
            }

            blunders = Blunders(screening);
        }
    }

    private static HashSet<int> Blunders(Screening screening) =>
        [.. screening.Measures.Where(line => line.Use == Use.Blunder).Select(line => line.Sight.Line)];

    /// <summary>Observed less computed altitude: positive towards the body.</summary>
    private List<Measure> Intercepts(ForwardModel model, Site site) => MeasureEach(model, pointing =>
    {
        var view = model.See(pointing, site);
        return Measure.Of(model, pointing, view, view.ZenithDistance - pointing.Airless, new Effects(0, 0, view.ZenithByHourAngle, -1, 0));
    });

    private sealed record Settled(LinesOfPosition Lines, Screening Screening)
    {
        public double Misfit => Lines.Fit.SumOfSquares + PerBlunder * Blunders(Screening).Count;
    }
}
