namespace AstroLedger.Reduction;

/// <summary>Azimuth from both circles. The altitude gives the hour angle, and the clock serves for the declination only.</summary>
internal sealed class AzimuthByAltitude() : AzimuthMethod("azimuth by altitude")
{
    public override bool NeedsTime => false;

    public override string? Lacks(Sight sight) =>
        sight.Horizontal is null ? "a horizontal reading"
        : sight.Vertical is null ? "a vertical reading"
        : sight.Time is null && sight.Side is not (Side.East or Side.West) ? "a clock reading, or east or west under side"
        : null;

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => Math.Abs(Sin(measure.View.Azimuth)) < 0.64 && Math.Abs(measure.Effects.Vertical) > 1,
            "over 50° from the prime vertical, where an error of the altitude or of the latitude grows in the azimuth"),
        .. Geometry.OneSided(solution, "an error of the latitude or of the altitudes"),
        .. ClockChecks.AgainstAltitudes(model, solution),
    ];

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) => MeasureEach(model, booked =>
    {
        if ((booked.Sight.Time is null ? Triangle.ForTime(model, booked) : booked) is not { } pointing
            || Triangle.ForLongitude(model, pointing) is not { } turned)
        {
            return null;
        }

        var view = model.See(pointing, turned);
        var byZenith = view.AzimuthByHourAngle / view.ZenithByHourAngle;
        var effects = new Effects(view.AzimuthByLatitude - byZenith * view.ZenithByLatitude, 0, 0, byZenith, 1);
        return Measure.Of(model, pointing, view, NorthPoint(model, marks, pointing, view), effects) with { Side = view.OfMeridian };
    });
}
