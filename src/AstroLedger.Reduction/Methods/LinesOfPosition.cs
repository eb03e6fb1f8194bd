namespace AstroLedger.Reduction;

/// <summary>
/// The least-squares crossing of lines of position. The unknowns are northing, easting and an error common to all the altitudes,
/// whose size is held by <c>common sigma</c>. A theodolite's line is the mean of a star's two faces; a sextant's is one sight.
/// </summary>
internal sealed record LinesOfPosition(ForwardModel Model, Site Site, IReadOnlyList<SetMean> Sets, LeastSquares Fit)
{
    /// <summary>An average dead reckoning is out by 3 % of the run and 2° of the course.</summary>
    private const double DistanceError = 0.03;

    private const int MostRounds = 60;
    private const double LongestStepArcsec = 10 * 3600;
    private const double SettledArcsec = 1e-4;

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
    public static double[] Row(ForwardModel model, Measure line) =>
        [Cos(line.View.Azimuth), Sin(line.View.Azimuth), CommonSigma(model) > 0 ? 1 : 0];

    /// <summary>Gauss–Newton, with each step halved until it helps: circles that fail to meet would otherwise throw it about.</summary>
    public static LinesOfPosition Cross(ForwardModel model, Site start, Func<Site, IEnumerable<Measure>> intercepts)
    {
        var now = At(model, start, intercepts);
        var step = LongestStepArcsec;
        for (var round = 0; round < MostRounds && step >= SettledArcsec; round++)
        {
            var (north, east) = (now.Fit.Unknowns[0], now.Fit.Unknowns[1]);
            step = Math.Min(double.Hypot(north, east), LongestStepArcsec);
            LinesOfPosition Next() => At(model, Sphere.Step(now.Site, Atan2(east, north), FromArcseconds(step)), intercepts);
            var next = Next();
            while (step > 1 && next.Misfit() > now.Misfit())
            {
                step /= 2;
                next = Next();
            }

            now = next;
        }

        return now;
    }

    public IReadOnlyList<Determination> Values(Screening sights) => Fit.Rank < 2 ? [] :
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

    private static LinesOfPosition At(ForwardModel model, Site site, Func<Site, IEnumerable<Measure>> intercepts)
    {
        var sets = SetMean.Of(intercepts(site), one => (one.Set, one.Pointing.Body.Name, one.Face == Face.Mean ? one.Sight.Line : 0));
        return new LinesOfPosition(model, site, sets, Solve(model, sets, set => set.Value.Arcseconds));
    }

    /// <param name="siteIsFree">Otherwise only the common error is solved for.</param>
    private static LeastSquares Solve(
        ForwardModel model, IEnumerable<SetMean> sets, Func<SetMean, double> intercept, bool siteIsFree = true)
    {
        var common = CommonSigma(model);
        double Along(SetMean set, Func<Angle, double> part) => siteIsFree ? set.Weighted(measure => part(measure.View.Azimuth)) : 0;
        var lines = sets.Where(set => set.IsUsed)
            .Select(set => new Equation([Along(set, Cos), Along(set, Sin), common > 0 ? 1 : 0], intercept(set), LineSigma(model, set)));
        return new LeastSquares([.. common > 0 ? lines.Append(new Equation([0, 0, 1], 0, common)) : lines], 3);
    }

    /// <summary>Lines weigh by the instrument alone, so that the position does not hang on a guess at the clock's scatter.</summary>
    private static double LineSigma(ForwardModel model, SetMean set) =>
        model.Precision.Altitude(set.Measures[0].Sight) * Math.Sqrt(set.VarianceShare);

    /// <summary>The sum of squares at this very site.</summary>
    private double Misfit() => Solve(Model, Sets, set => set.Value.Arcseconds, siteIsFree: false).SumOfSquares;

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
