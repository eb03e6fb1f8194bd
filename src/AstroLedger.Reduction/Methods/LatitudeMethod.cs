namespace AstroLedger.Reduction;

/// <summary>Latitude from zenith distances near the meridian, of Polaris, or of a body at its greatest altitude.</summary>
internal sealed class LatitudeMethod() : Method("latitude")
{
    public override bool GivesLatitude => true;

    public override bool NeedsTime => false;

    public override string? Lacks(Sight sight) =>
        !sight.HasZenithDistance ? "a vertical reading or an altitude"
        : sight.Time is null && sight.Side is not (Side.North or Side.South) ? "a clock reading, or north or south under side for a greatest altitude"
        : null;

    public override Solution Solve(ForwardModel model) => Solution.OfOne(Quantities.Latitude, MeasureEach(model, booked =>
    {
        var pointing = booked.Sight.Time is null ? AtGreatestAltitude(model, booked) : booked;
        if (Triangle.ForLatitude(model, pointing) is not { } site)
        {
            return null;
        }

        var view = model.See(pointing, site);
        var byHourAngle = booked.Sight.Time is null ? 0 : -view.ZenithByHourAngle / view.ZenithByLatitude;
        var effects = new Effects(0, byHourAngle, byHourAngle, 1 / view.ZenithByLatitude, 0);
        return Measure.Of(model, pointing, view, site.Latitude, effects) with { Side = view.OfZenith };
    }), model);

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => Math.Abs(Sin(measure.View.Azimuth)) > 0.5 && measure.Pointings[0].Place.Declination.Abs().Degrees < 85,
            "over 30° from the meridian, where an error of the clock or of the longitude goes into the latitude"),
        .. solution.Used.Where(measure => measure.Sight.Time is null && model.Read.IsUnderWay).Take(1).Select(measure => new Finding(
            "greatest-altitude",
            Severity.Note,
            [measure.Sight.Line],
            $"The body stood highest at {Days.TextWithTime(measure.Pointings[0].Day)} UT."
            + (model.Track.FixDay is null ? " The latitude is for that instant." : ""))),
    ];

    /// <summary>The vessel's northing and the body's own move that instant away from the transit.</summary>
    private static Pointing AtGreatestAltitude(ForwardModel model, Pointing pointing)
    {
        const double step = 30;
        for (var round = 0; round < 3; round++)
        {
            pointing = model.Later(pointing, -pointing.HourAngle(model.Site).TimeSeconds);
        }

        for (var round = 0; round < 3 && Triangle.ForLatitude(model, pointing) is { } site; round++)
        {
            var from = pointing;
            double Height(double seconds) => model.Later(from, seconds) is var then
                ? Cos(model.See(then, model.Track.FixDay is null ? model.Track.Run(site, from.Day, then.Day) : site).ZenithDistance)
                : 0;
            var (before, now, after) = (Height(-step), Height(0), Height(step));
            var seconds = step * (after - before) / (2 * (2 * now - before - after));
            pointing = Math.Abs(seconds) < 4 * 3600 ? model.Later(pointing, seconds) : pointing;
        }

        return pointing;
    }
}
