namespace AstroLedger.Reduction;

/// <summary>A session's measures after the blunder test, each with its residual about its own face.</summary>
/// <param name="SumOfSquares">Of the residuals of those that passed, each in its own sigma.</param>
/// <param name="HasPattern">Whether there are many blunders, or the residuals follow the time or an error in something assumed.</param>
/// <param name="FaceError">The size of the error that changes its sign with the face, where both faces show it.</param>
internal sealed record Screening(IReadOnlyList<Measure> Measures, double SumOfSquares, int DegreesOfFreedom, bool HasPattern, Angle? FaceError)
{
    /// <summary>Errors that move whole groups of sound sights, each with the greatest size at which that is believed.</summary>
    private static readonly (Func<Measure, double> Effect, double Most)[] Systematic =
    [
        (measure => measure.Effects.Latitude, 90),
        (measure => measure.Effects.Time, 90),
        (measure => measure.Effects.Vertical, 30),
        (measure => measure.Effects.Refraction, 0.15),
        (measure => measure.Effects.Face, 600),
        (measure => measure.Effects.Horizontal * (int)measure.Face / Tan(measure.View.ZenithDistance), 60),
        (measure => measure.Pointings[0].Day % 1000, 0),
    ];

    /// <summary>The scatter, in units of the sigmas; at least 1.</summary>
    public double Scale => BlunderTest.ScaleOf(SumOfSquares, DegreesOfFreedom);

    /// <param name="unknowns">What the method determines, as a row of the linear model; by default one common value.</param>
    public static Screening Of(IEnumerable<Measure> all, Precision precision, Func<Measure, double[]>? unknowns = null)
    {
        var measures = Unwrapped([.. all]);
        var tested = Enumerable.Range(0, measures.Count).Where(i => measures[i].IsUsed && !IsReinstated(measures[i])).ToList();
        var twoFaces = tested.Any(i => measures[i].Face == Face.Left) && tested.Any(i => measures[i].Face == Face.Right);
        var origin = measures.Find(measure => measure.IsUsed)?.Value ?? Zero;
        List<Equation> Equations(Func<Measure, double>? extra) =>
        [
            .. measures.Select(measure => new Equation(
                [.. unknowns?.Invoke(measure) ?? [1], twoFaces ? measure.Effects.Face : 0, extra?.Invoke(measure) ?? 0],
                (measure.Value - (unknowns is null ? origin : Zero)).Arcseconds,
                measure.SigmaArcsec)),
        ];

        var (equations, prior) = (Equations(null), precision.PriorDegreesOfFreedom);
        var test = new BlunderTest(equations, tested, prior);

        // Several blunders that one systematic error accounts for are none, if it is of a believable size or they are a third of all.
        var accounts = Systematic.Where(_ => test.Blunders.Count > 1)
            .Select(error => (error.Most, Test: new BlunderTest(Equations(error.Effect), tested, prior)))
            .Where(wider => wider.Test.Blunders.Count == 0 && wider.Test.Scale < 10 * test.Scale).ToList();
        var isSystematic = accounts.Any(wider => (test.Blunders.Count >= 4 && 3 * test.Blunders.Count >= tested.Count)
            || (Math.Abs(wider.Test.Fit.Unknowns[^1]) < wider.Most && wider.Test.Scale < 2 * test.Scale));
        var blunders = isSystematic ? [] : test.Blunders;
        var sound = tested.Except(blunders.SelectMany(group => group)).ToList();
        var fit = isSystematic ? new LeastSquares([.. sound.Select(i => equations[i])], equations[0].Row.Length) : test.Fit;

        Measure Judged(Measure measure, int i) => !measure.HasValue || sound.Count == 0 ? measure : measure with
        {
            ResidualArcsec = fit.Residual(equations[i]),
            Score = test.Score(i),
            Use = blunders.Any(group => group is [var only] && only == i) ? Use.Blunder : measure.Use,
            IsDoubted = blunders.Any(group => group.Length > 1 && group.Contains(i))
                || (measure.IsUsed && IsReinstated(measure) && test.Fails(i, measures.Count)),
        };

        return new Screening(
            [.. measures.Select(Judged)],
            fit.SumOfSquares,
            fit.DegreesOfFreedom,
            test.Blunders.Count > 2 || isSystematic || (fit.SumOfSquares > 12 && Systematic.Any(error => Explains(Equations(error.Effect), sound, fit))),
            twoFaces ? FromArcseconds(fit.Unknowns[^2]) : null);
    }

    private static bool IsReinstated(Measure measure) => measure.Pointings.Any(pointing => pointing.Sight.Verdict == Verdict.Reinstated);

    private static bool Explains(List<Equation> equations, List<int> sound, LeastSquares without)
    {
        var with = new LeastSquares([.. sound.Select(i => equations[i])], equations[0].Row.Length);
        var scatter = Math.Max(1, with.SumOfSquares / Math.Max(1, with.DegreesOfFreedom));
        return BlunderTest.Chance(Math.Sqrt(Math.Max(0, without.SumOfSquares - with.SumOfSquares) / scatter), with.DegreesOfFreedom) < 0.005;
    }

    /// <summary>Takes whole turns off the values so that those of a face lie together, and plain means hold across north.</summary>
    public static List<Measure> Unwrapped(List<Measure> measures)
    {
        var middles = measures.Where(measure => measure.HasValue).GroupBy(measure => measure.Face)
            .ToDictionary(face => face.Key, face => Median([.. face.Select(measure => measure.Value)]));
        var first = middles.Values.FirstOrDefault().Signed();
        return [.. measures.Select(measure => measure.HasValue
            ? measure with { Value = first + (middles[measure.Face] - first).Signed() + (measure.Value - middles[measure.Face]).Signed() }
            : measure)];
    }

    private static Angle Median(List<Angle> values)
    {
        var about = Atan2(values.Sum(Sin), values.Sum(Cos));
        return values.OrderBy(value => (value - about).Signed().Radians).ElementAt(values.Count / 2);
    }
}
