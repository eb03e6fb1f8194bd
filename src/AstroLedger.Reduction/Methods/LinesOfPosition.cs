namespace AstroLedger.Reduction;

/// <summary>
/// The least-squares crossing of lines of position. The unknowns are northing, easting and an error common to all the altitudes,
/// whose size is held by <c>common sigma</c>. A theodolite's line is the mean of a star's two faces; a sextant's is one sight.
/// </summary>
internal sealed record LinesOfPosition(ForwardModel Model, Site Site, IReadOnlyList<SetMean> Sets, LeastSquares Fit)
{
    /// <summary>An average dead reckoning is out by 3 % of the run and 2° of the course.</summary>
    private const double DistanceError = 0.03;

    private const int MostRounds = 100;
    private const double LinearArcsec = 1;
    private const double LongestStepArcsec = 10 * 3600;
    private const double SettledArcsec = 2e-5;

    /// <summary>A sextant's lines show their own scatter from this many spare ones on.</summary>
    private const int FewestSpareLines = 4;

    private static readonly Angle CourseError = FromDegrees(2);
    private static readonly double[] North = [1, 0, 0];
    private static readonly double[] East = [0, 1, 0];

    public IEnumerable<SetMean> Used => Sets.Where(set => set.IsUsed);

    /// <summary>How much too high all the altitudes are; zero where that is not solved for.</summary>
    public double CommonErrorArcsec => Fit.Unknowns[2];

    private bool HasCommonError => CommonSigma(Model) > 0;

    /// <summary>The coefficients of the unknowns in the intercept of a line.</summary>
    public static Func<Measure, double[]> Rows(ForwardModel model)
    {
        var common = CommonSigma(model) > 0 ? 1 : 0;
        return line => [Cos(line.View.Azimuth), Sin(line.View.Azimuth), common];
    }

    /// <summary>
    /// Gauss–Newton. Circles that fail to meet would throw it about, so after a step that does not help the site is held back
    /// by a weight, as Levenberg and Marquardt do.
    /// </summary>
    public static LinesOfPosition Cross(ForwardModel model, Site start, Func<Site, List<Measure>> intercepts)
    {
        var now = At(model, start, intercepts);
        var reach = double.PositiveInfinity;
        for (var round = 0; round < MostRounds; round++)
        {
            var fit = double.IsFinite(reach) ? Solve(model, now.Sets, Intercept, reach) : now.Fit;
            var (north, east) = (fit.Unknowns[0], fit.Unknowns[1]);
            var step = Math.Min(double.Hypot(north, east), LongestStepArcsec);
            if (step < SettledArcsec)
            {
                break;
            }

            var next = At(model, Sphere.Step(now.Site, Atan2(east, north), FromArcseconds(step)), intercepts);

            // So short a step is linear, and the misfit is too near its least to judge it.
            if (step > LinearArcsec && next.Misfit() > now.Misfit())
            {
                reach = Math.Min(reach, step) / 4;
                continue;
            }

            now = next;
            reach *= 2;
        }

        return now;
    }

    public List<Determination> Values(Screening sights) => Fit.Rank < 2 ? [] :
    [
        Value(Quantities.Latitude, Site.Latitude, North, sights),
        Value(Quantities.Longitude, Site.Longitude, [0, 1 / Cos(Site.Latitude), 0], sights),
    ];

    public Fix Describe(Screening sights)
    {
        var fix = new Fix(Ellipse(Scatter(sights).Scale ?? 1), HasCommonError ? CommonErrorArcsec : null, null, null);
        var guess = Model.Read.Guess;
        return Model.Read.HasGuess
            ? fix with { SetDegrees = Sphere.Bearing(guess, Site).Degrees, DistanceMiles = guess.DistanceTo(Site).Arcseconds / 60 }
            : fix;
    }

    private static double CommonSigma(ForwardModel model) => model.Read.Book.Get(Fields.CommonSigma)?.Arcseconds ?? 0;

    private static LinesOfPosition At(ForwardModel model, Site site, Func<Site, List<Measure>> intercepts)
    {
        var sets = SetMean.Of(intercepts(site), (a, b) => a.Face != Face.Mean && b.Face != Face.Mean && SetMean.AreOfOneBody(a, b));
        return new LinesOfPosition(model, site, sets, Solve(model, sets, Intercept));
    }

    private static double Intercept(SetMean line) => line.Value.Arcseconds;

    /// <param name="reach">The sigma with which the site is held where it is.</param>
    private static LeastSquares Solve(
        ForwardModel model, IEnumerable<SetMean> sets, Func<SetMean, double> intercept, double reach = double.PositiveInfinity)
    {
        var common = CommonSigma(model);
        static double Along(SetMean set, Func<Angle, double> part) => set.Weighted(measure => part(measure.View.Azimuth));
        Equation Line(SetMean set) => new([Along(set, Cos), Along(set, Sin), common > 0 ? 1 : 0], intercept(set), LineSigma(model, set));
        Equation[] priors = [new(North, 0, reach), new(East, 0, reach), new([0, 0, 1], 0, common)];
        var held = priors.Where(prior => prior.Sigma is > 0 and < double.PositiveInfinity);
        return new LeastSquares([.. sets.Where(set => set.IsUsed).Select(Line), .. held], 3);
    }

    /// <summary>Lines weigh by the instrument alone, so that the position does not hang on a guess at the clock's scatter.</summary>
    private static double LineSigma(ForwardModel model, SetMean set) =>
        model.Precision.Altitude(set.Measures[0].Sight) * Math.Sqrt(set.VarianceShare);

    /// <summary>The sum of squares at this very site.</summary>
    private double Misfit() => Solve(Model, Sets, Intercept, reach: 1e-9).SumOfSquares;

    private ErrorEllipse Ellipse(double scale)
    {
        var (nn, ee, ne) = (Fit.Covariance(North, North), Fit.Covariance(East, East), Fit.Covariance(North, East));
        var mean = (nn + ee) / 2;
        var swing = double.Hypot((nn - ee) / 2, ne);
        var majorAzimuth = Atan2(2 * ne, nn - ee).Positive() / 2;
        return new ErrorEllipse(scale * Math.Sqrt(mean + swing), scale * Math.Sqrt(Math.Max(0, mean - swing)), majorAzimuth.Degrees);
    }

    /// <summary>
    /// In units of the lines' sigmas. A stated <c>altitude sigma</c> stands, and so does a sextant's usual one until there are six
    /// lines. A theodolite's comes from its lines or, with only two, from their sights.
    /// </summary>
    private (double? Scale, int DegreesOfFreedom) Scatter(Screening sights)
    {
        if (Model.Read.Book.Find(Fields.AltitudeSigma) is not null || (Model.Read.IsNautical && Fit.DegreesOfFreedom < FewestSpareLines))
        {
            return (1, Fit.DegreesOfFreedom);
        }

        double Square(Measure one) => Math.Pow((one.ResidualArcsec ?? 0) / Model.Precision.Altitude(one.Sight), 2);
        var (squares, free) = Fit.DegreesOfFreedom > 0
            ? (Fit.SumOfSquares, Fit.DegreesOfFreedom)
            : (sights.Measures.Where(one => one.IsUsed).Sum(Square), sights.DegreesOfFreedom);
        return (free > 0 ? Math.Sqrt(squares / free) : null, free);
    }

    /// <param name="row">The value's change with each unknown.</param>
    private Determination Value(string quantity, Angle value, double[] row, Screening sights)
    {
        double Moved(Func<SetMean, double> intercept) => Solve(Model, Sets, intercept).Unknowns.Zip(row, (x, by) => x * by).Sum();
        var vertical = HasCommonError ? 0 : Moved(set => set.Effects.Vertical);
        var effects = new Effects(0, 0, Moved(set => set.Effects.Time), vertical, 0)
        {
            Refraction = Moved(set => set.Effects.Refraction),
            Face = Moved(set => set.Effects.Face),
        };
        var (byDistance, byCourse) = (Moved(set => Run(set, Cos)), Moved(set => Run(set, Sin)));
        var expected = Math.Sqrt(Fit.Covariance(row, row));
        var (scale, degreesOfFreedom) = Scatter(sights);
        return new Determination(quantity, value, scale * expected, degreesOfFreedom, expected, effects, [])
        {
            RunArcsec = double.Hypot(DistanceError * byDistance, CourseError.Radians * byCourse),
        };
    }

    /// <summary>The run from the fix back to a line's sight, in seconds of arc: its part towards the body, or across.</summary>
    private double Run(SetMean set, Func<Angle, double> part)
    {
        var then = Model.Track.At(set.Measures[0].Pointing.Day, Site);
        return Site.DistanceTo(then).Arcseconds * part(set.Measures[0].View.Azimuth - Sphere.Bearing(Site, then));
    }
}
