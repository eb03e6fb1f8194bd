namespace AstroLedger.Reduction;

/// <summary>A session's measures after the blunder test, each with its residual about its own face.</summary>
/// <param name="SumOfSquares">Of the residuals of those that passed, each in its own sigma.</param>
/// <param name="HasPattern">Whether there are many blunders, or the residuals follow the time or an error in something assumed.</param>
/// <param name="FaceError">The size of the error that changes its sign with the face, where both faces show it.</param>
internal sealed record Screening(
    List<Measure> Measures, double SumOfSquares, int DegreesOfFreedom, Func<bool> HasPattern, Angle? FaceError)
{
    /// <summary>Under this sum of squares the residuals are too small to show a pattern.</summary>
    private const double Patternless = 12;

    /// <summary>How much better they must fit with a systematic error to follow it, in −2 ln of the likelihood.</summary>
    private const double Significant = 11;

    /// <summary>The scatter, in units of the sigmas; at least 1.</summary>
    public double Scale => BlunderTest.ScaleOf(SumOfSquares, DegreesOfFreedom);

    /// <param name="unknowns">What the method determines, as a row of the linear model; by default one common value.</param>
    public static Screening Of(List<Measure> all, Precision precision, Func<Measure, double[]>? unknowns = null)
    {
        var model = new LinearModel(Unwrapped(all), unknowns, precision.PriorDegreesOfFreedom);
        var equations = model.Equations();
        var test = model.Test(equations);
        var isSystematic = test.Blunders.Count > 1 && SystematicError.All.Any(error => AccountsForBlunders(error, model, test));
        var (sound, fit) = isSystematic ? (model.Tested, LeastSquares.Of(equations, model.Tested)) : (test.Sound, test.Fit);

        var measures = new List<Measure>(model.Measures);
        for (var i = 0; i < measures.Count && sound.Count > 0; i++)
        {
            measures[i] = measures[i] is { HasValue: true } measure
                ? measure with
                {
                    ResidualArcsec = fit.Residual(equations[i]),
                    IsDoubted = measure.IsUsed && measure.IsReinstated && test.Fails(i, equations.Count),
                }
                : measures[i];
        }

        foreach (var group in isSystematic ? [] : test.Blunders)
        {
            Array.ForEach(group, i => measures[i] = group.Length > 1
                ? measures[i] with { IsDoubted = true }
                : measures[i] with { Use = Use.Blunder, Score = test.Score(i) });
        }

        bool Follow(SystematicError error) => IsSignificant(fit.GainBy(model.Column(error, sound)), fit);
        bool HasPattern() => test.Blunders.Count > 2 || isSystematic || (fit.SumOfSquares > Patternless && SystematicError.All.Any(Follow));
        Angle? faceError = model.HasTwoFaces ? FromArcseconds(fit.Unknowns[^1]) : null;
        return new Screening(measures, fit.SumOfSquares, fit.DegreesOfFreedom, HasPattern, faceError);
    }

    /// <summary>Takes whole turns off the values so that those of a face lie together, and plain means hold across north.</summary>
    public static List<Measure> Unwrapped(List<Measure> measures)
    {
        var origin = measures.Find(measure => measure.HasValue)?.Value.Signed() ?? Zero;
        if (measures.TrueForAll(measure => !measure.HasValue || (measure.Value - origin).Abs() < Right))
        {
            return measures;
        }

        var middles = measures.Where(measure => measure.HasValue).GroupBy(measure => measure.Face)
            .ToDictionary(face => face.Key, face => Directions.Usual([.. face.Select(measure => measure.Value)]));
        var first = middles.Values.FirstOrDefault().Signed();
        Angle Near(Angle value, Angle middle) => first + (middle - first).Signed() + (value - middle).Signed();
        return [.. measures.Select(one => one.HasValue ? one with { Value = Near(one.Value, middles[one.Face]) } : one)];
    }

    public Screening With(Converter<Measure, Measure> change) => this with { Measures = Measures.ConvertAll(change) };

    /// <summary>Several blunders that one error accounts for are none, if it is of a believable size or they are a third of all.</summary>
    private static bool AccountsForBlunders(SystematicError error, LinearModel model, BlunderTest without)
    {
        var with = model.Test(model.Equations(error));
        var areMany = without.Blunders.Count >= 4 && 3 * without.Blunders.Count >= model.Tested.Count;
        var isBelievable = Math.Abs(with.Fit.Unknowns[^1]) < error.Greatest;
        return with.Blunders.Count == 0 && (areMany ? with.Scale < 10 * without.Scale : isBelievable && with.Scale < 2 * without.Scale);
    }

    /// <summary>Whether one more unknown takes up more of the residuals than chance would.</summary>
    private static bool IsSignificant(double? gain, LeastSquares without)
    {
        var (squares, free) = (without.SumOfSquares, without.DegreesOfFreedom);
        var narrowing = BlunderTest.ScaleOf(squares, free) / BlunderTest.ScaleOf(squares - (gain ?? 0), free);
        return free > 1 && 2 * free * Math.Log(narrowing) > Significant;
    }

    /// <summary>The measures as equations in the method's unknowns, then the error of the faces, then perhaps a systematic one.</summary>
    private sealed class LinearModel(List<Measure> measures, Func<Measure, double[]>? unknowns, int prior)
    {
        public List<Measure> Measures => measures;

        public List<int> Tested { get; } = measures.PlacesOf(IsTested);

        public bool HasTwoFaces { get; } = Has(measures, Face.Left) && Has(measures, Face.Right);

        public BlunderTest Test(List<Equation> equations) => new(equations, Tested, prior);

        public List<Equation> Equations(SystematicError? error = null)
        {
            var origin = unknowns is null ? measures.Find(measure => measure.IsUsed)?.Value ?? Zero : Zero;
            double[] Row(Measure one)
            {
                var face = HasTwoFaces ? one.Effects.Face : 0;
                double[] row = unknowns is null ? [1, face] : [.. unknowns(one), face];
                return error is null ? row : [.. row, error.Effect(one)];
            }

            return measures.ConvertAll(measure => new Equation(Row(measure), (measure.Value - origin).Arcseconds, measure.SigmaArcsec));
        }

        public double[] Column(SystematicError error, List<int> chosen)
        {
            var column = new double[chosen.Count];
            for (var i = 0; i < column.Length; i++)
            {
                column[i] = error.Effect(measures[chosen[i]]) / measures[chosen[i]].SigmaArcsec;
            }

            return column;
        }

        private static bool IsTested(Measure measure) => measure.IsUsed && !measure.IsReinstated;

        private static bool Has(List<Measure> measures, Face face) => measures.Exists(one => one.Face == face && IsTested(one));
    }
}
