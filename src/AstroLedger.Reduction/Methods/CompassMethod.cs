namespace AstroLedger.Reduction;

/// <summary>The compass correction, true less compass: by a timed bearing, or by one at rising or setting.</summary>
internal sealed class CompassMethod() : Method("compass")
{
    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Compass];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
        [Need.Bearing, Need.Clock.Or(" or an event", sight => sight.Event is not null)];

    public override Solution Solve(ForwardModel model) => Solution.OfOne(
        Quantities.Compass, MeasureEach(model, one => one.Sight.Event is null ? ByTime(model, one) : AtHorizon(model, one)), model);

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution, measure => measure.View.Altitude.Degrees > 45, "over 45° high, where a tilt of the sight vane goes into the bearing"),
        .. ClockChecks.AgainstAltitudes(model, solution),
    ];

    private static Measure ByTime(ForwardModel model, Pointing pointing)
    {
        var view = model.See(pointing, model.Site);
        return Correction(model, pointing, view, Effects.OfAzimuthByTime(view));
    }

    private static Measure? AtHorizon(ForwardModel model, Pointing booked) => Triangle.ForAzimuth(model, booked) is var (pointing, view)
        ? Correction(model, pointing, view, Effects.OfAzimuthByAltitude(view))
        : null;

    private static Measure Correction(ForwardModel model, Pointing pointing, View view, Effects effects) =>
        Measure.Of(model, pointing, view, (view.Azimuth - pointing.Sight.Bearing!.Value).Signed(), effects);
}
