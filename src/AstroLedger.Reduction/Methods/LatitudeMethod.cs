namespace AstroLedger.Reduction;

/// <summary>Latitude from zenith distances near the meridian, of Polaris, or of a body at its greatest altitude.</summary>
internal sealed class LatitudeMethod() : Method("latitude")
{
    private const int Rounds = 3;

    /// <summary>Near a pole an altitude may have no summit at all; the transit then stands for it.</summary>
    private const double MostSecondsFromTransit = 4 * 3600;

    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Latitude];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
    [
        Need.Altitude,
        Need.Clock.Or(", or north or south under side for a greatest altitude", sight => sight.Side is Side.North or Side.South),
    ];

    public override Solution Solve(ForwardModel model) =>
        Solution.OfOne(Quantities.Latitude, MeasureEach(model, pointing => Latitude(model, pointing)), model);

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => measure.View.DegreesFromMeridian > 30 && !measure.Pointing.IsWithin(degreesOfPole: 5),
            "over 30° from the meridian, where an error of the clock or of the longitude goes into the latitude"),
        .. Instant(model, solution),
    ];

    private static Measure? Latitude(ForwardModel model, Pointing booked)
    {
        var pointing = booked.Sight.Time is null ? AtGreatestAltitude(model, booked) : booked;
        if (Triangle.ForLatitude(model, pointing) is not var (site, view))
        {
            return null;
        }

        var byHourAngle = booked.Sight.Time is null ? 0 : -view.ZenithByHourAngle / view.ZenithByLatitude;
        var effects = new Effects(0, byHourAngle, byHourAngle, 1 / view.ZenithByLatitude, 0);
        return Measure.Of(model, pointing, view, site.Latitude, effects, view.OfZenith);
    }

    private static IEnumerable<Finding> Instant(ForwardModel model, Solution solution)
    {
        if (model.Read.IsUnderWay && solution.Used.FirstOrDefault(measure => measure.Sight.Time is null) is { } untimed)
        {
            var isForThen = model.Track.FixDay is null ? " The latitude is for that instant." : "";
            yield return Finding.Note("greatest-altitude", untimed.Lines,
                $"The body stood highest at {Days.TextWithTime(untimed.Pointing.Day)} UT.{isForThen}");
        }
    }

    /// <summary>The vessel's northing and the body's own move that instant away from the transit.</summary>
    private static Pointing AtGreatestAltitude(ForwardModel model, Pointing pointing)
    {
        // An astronomical day begins, and a nautical day ends, with the noon that bears its date.
        if (pointing.Body == SolarSystemBody.Sun && model.Read.Book.Get(Fields.DayStartsHour) is { } hours)
        {
            pointing = model.Later(pointing, -hours * 3600);
        }

        for (var round = 0; round < Rounds; round++)
        {
            pointing = model.Later(pointing, -pointing.HourAngle(model.Site).TimeSeconds);
        }

        for (var round = 0; round < Rounds && Triangle.ForLatitude(model, pointing) is var (site, _); round++)
        {
            var seconds = SecondsToSummit(model, pointing, site);
            pointing = Math.Abs(seconds) < MostSecondsFromTransit ? model.Later(pointing, seconds) : pointing;
        }

        return pointing;
    }

    /// <summary>The top of a parabola through the sines of three altitudes, half a minute apart.</summary>
    private static double SecondsToSummit(ForwardModel model, Pointing pointing, Site site)
    {
        const double step = 30;
        double Sine(double seconds)
        {
            var then = model.Later(pointing, seconds);
            var there = model.Track.FixDay is null ? model.Track.Run(site, pointing.Day, then.Day) : site;
            return Sin(model.See(then, there).Altitude);
        }

        var (before, now, after) = (Sine(-step), Sine(0), Sine(step));
        return step * (after - before) / (2 * (2 * now - before - after));
    }
}
