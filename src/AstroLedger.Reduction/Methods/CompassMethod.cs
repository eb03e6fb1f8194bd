namespace AstroLedger.Reduction;

/// <summary>The compass correction, true less compass: by a timed bearing, or by one at rising or setting.</summary>
internal sealed class CompassMethod() : Method("compass")
{
    public override bool NeedsTime => false;

    public override string? Lacks(Sight sight) =>
        sight.Bearing is null ? "a bearing" : sight.Time is null && sight.Event is null ? "a clock reading or an event" : null;

    public override Solution Solve(ForwardModel model) => Solution.OfOne(Quantities.Compass, MeasureEach(model, booked =>
    {
        if (booked.Sight.Event is null)
        {
            var timed = model.See(booked, model.Site);
            var byHourAngle = timed.AzimuthByHourAngle;
            return Correction(model, booked, timed, new Effects(timed.AzimuthByLatitude, byHourAngle, byHourAngle, 0, 1));
        }

        if ((booked.Sight.Time is null ? Triangle.ForTime(model, booked) : booked) is not { } pointing
            || Triangle.ForLongitude(model, pointing) is not { } turned)
        {
            return null;
        }

        var view = model.See(pointing, turned);
        var byZenith = view.AzimuthByHourAngle / view.ZenithByHourAngle;
        return Correction(model, pointing, view, new Effects(view.AzimuthByLatitude - byZenith * view.ZenithByLatitude, 0, 0, byZenith, 1));
    }), model);

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(solution, measure => measure.View.Altitude.Degrees > 45, "over 45° high, where a tilt of the sight vane goes into the bearing"),
        .. ClockChecks.AgainstAltitudes(model, solution),
    ];

    private static Measure Correction(ForwardModel model, Pointing pointing, View view, Effects effects) =>
        Measure.Of(model, pointing, view, (view.Azimuth - pointing.Sight.Bearing!.Value).Signed(), effects);
}
