namespace AstroLedger.Reduction;

/// <summary>
/// The least-squares crossing of lines of position. The unknowns are northing, easting and an error common to all the altitudes,
/// whose size is held by <c>common sigma</c>. A theodolite's line is the mean of a star's two faces; a sextant's is one sight.
/// </summary>
internal sealed record LinesOfPosition(ForwardModel Model, Site Site, IReadOnlyList<SetMean> Sets, LeastSquares Fit)
{
    /// <summary>An average dead reckoning is out by 3 % of the run and 2° of the course.</summary>
    private const double DistanceError = 0.03;

    private static readonly Angle CourseError = FromDegrees(2);
    private static readonly double[] North = [1, 0, 0];
    private static readonly double[] East = [0, 1, 0];

    private IEnumerable<SetMean> Used => Sets.Where(set => set.IsUsed);

    /// <summary>Gauss–Newton, with each step halved until it helps: circles that fail to meet would otherwise throw it about.</summary>
    public static LinesOfPosition Cross(ForwardModel model, Site start, Func<Site, List<Measure>> intercepts)
    {
        var now = At(model, start, intercepts);
        for (var round = 0; round < 60; round++)
        {
            var (north, east) = (now.Fit.Unknowns[0], now.Fit.Unknowns[1]);
            var step = Math.Min(double.Hypot(north, east), 36_000);
            LinesOfPosition Next() => At(model, Sphere.Step(now.Site, Atan2(east, north), FromArcseconds(step)), intercepts);
            var next = Next();
            while (step > 1 && next.Misfit() > now.Misfit())
            {
                step /= 2;
                next = Next();
            }

            now = next;
            if (step < 1e-4)
            {
                break;
            }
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
        var scale = Scatter(sights).Scale ?? 1;
        var (nn, ee, ne) = (Fit.Covariance(North, North), Fit.Covariance(East, East), Fit.Covariance(North, East));
        var (mean, swing) = ((nn + ee) / 2, double.Hypot((nn - ee) / 2, ne));
        var ellipse = new ErrorEllipse(
            scale * Math.Sqrt(mean + swing), scale * Math.Sqrt(Math.Max(0, mean - swing)), Atan2(2 * ne, nn - ee).Positive().Degrees / 2);
        var guess = Model.Read.HasGuess ? Model.Read.Guess : (Site?)null;
        return new Fix(
            ellipse,
            Model.Read.Book.Get(Fields.CommonSigma) > Zero ? Fit.Unknowns[2] : null,
            guess is null ? null : Sphere.Bearing(guess.Value, Site).Degrees,
            guess?.DistanceTo(Site).Arcseconds / 60);
    }

    private static LinesOfPosition At(ForwardModel model, Site site, Func<Site, List<Measure>> intercepts)
    {
        var sets = SetMean.Of(
            intercepts(site), measure => measure.Face == Face.Mean ? $"{measure.Sight.Line}" : $"{measure.Set}\n{measure.Pointings[0].Body.Name}");
        return new LinesOfPosition(model, site, sets, Solve(model, sets, set => set.Value.Arcseconds));
    }

    private static LeastSquares Solve(ForwardModel model, IReadOnlyList<SetMean> sets, Func<SetMean, double> value)
    {
        var common = model.Read.Book.Get(Fields.CommonSigma)?.Arcseconds ?? 0;
        double Along(SetMean set, Func<Angle, double> component) =>
            set.Measures.Zip(set.Weights, (measure, weight) => weight * component(measure.View.Azimuth)).Sum();
        var lines = sets.Where(set => set.IsUsed)
            .Select(set => new Equation([Along(set, Cos), Along(set, Sin), common > 0 ? 1 : 0], value(set), LineSigma(model, set)));
        return new LeastSquares([.. common > 0 ? lines.Append(new Equation([0, 0, 1], 0, common)) : lines], 3);
    }

    /// <summary>Lines weigh by the instrument alone, so that the position does not hang on a guess at the clock's scatter.</summary>
    private static double LineSigma(ForwardModel model, SetMean set) =>
        model.Precision.Altitude(set.Measures[0].Sight) * Math.Sqrt(set.Weights.Sum(weight => weight * weight));

    /// <summary>The sum of squares at this very site, with only the common error free.</summary>
    private double Misfit()
    {
        var common = Model.Read.Book.Get(Fields.CommonSigma)?.Arcseconds ?? 0;
        var lines = Used.Select(set => new Equation([common > 0 ? 1 : 0], set.Value.Arcseconds, LineSigma(Model, set)));
        return new LeastSquares([.. common > 0 ? lines.Append(new Equation([1], 0, common)) : lines], 1).SumOfSquares;
    }

    /// <summary>
    /// In units of the lines' sigmas. A stated <c>altitude sigma</c> stands, and so does a sextant's usual one until there are six
    /// lines. A theodolite's comes from its lines or, with only two, from their sights.
    /// </summary>
    private (double? Scale, int DegreesOfFreedom) Scatter(Screening sights)
    {
        if (Model.Read.Book.Find(Fields.AltitudeSigma) is not null || (Model.Read.IsNautical && Fit.DegreesOfFreedom < 4))
        {
            return (1, Fit.DegreesOfFreedom);
        }

        var (squares, free) = Fit.DegreesOfFreedom > 0 ? (Fit.SumOfSquares, Fit.DegreesOfFreedom) : (
            sights.Measures.Where(one => one.IsUsed).Sum(one => Math.Pow(one.ResidualArcsec / Model.Precision.Altitude(one.Sight) ?? 0, 2)),
            sights.DegreesOfFreedom);
        return (free > 0 ? Math.Sqrt(squares / free) : null, free);
    }

    private Determination Value(string quantity, Angle value, double[] row, Screening sights)
    {
        double Moved(Func<SetMean, double> intercept) => Solve(Model, Sets, intercept).Unknowns.Zip(row, (x, by) => x * by).Sum();
        double Effect(Func<Effects, double> effect) => Moved(set => effect(set.Effects));
        double ByRun(Func<Angle, double> component) => Moved(set =>
        {
            var (then, azimuth) = (Model.Track.At(set.Measures[0].Pointings[0].Day, Site), set.Measures[0].View.Azimuth);
            return Site.DistanceTo(then).Arcseconds * component(azimuth - Sphere.Bearing(Site, then));
        });
        var expected = Math.Sqrt(Fit.Covariance(row, row));
        var effects = new Effects(0, 0, Effect(of => of.Time), Model.Read.Book.Get(Fields.CommonSigma) > Zero ? 0 : Effect(of => of.Vertical), 0)
        {
            Refraction = Effect(of => of.Refraction),
            Face = Effect(of => of.Face),
        };
        var (scale, degreesOfFreedom) = Scatter(sights);
        return new Determination(quantity, value, scale * expected, degreesOfFreedom, expected, effects, [])
        {
            RunArcsec = double.Hypot(DistanceError * ByRun(Cos), CourseError.Radians * ByRun(Sin)),
        };
    }
}
