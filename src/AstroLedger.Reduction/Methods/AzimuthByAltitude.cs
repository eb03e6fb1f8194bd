namespace AstroLedger.Reduction;

/// <summary>Azimuth from both circles. The altitude gives the hour angle, and the clock serves for the declination only.</summary>
internal sealed class AzimuthByAltitude() : AzimuthMethod("azimuth by altitude")
{
    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
        [Need.Horizontal, Need.Vertical, Need.Clock.Or(", or east or west under side", sight => sight.Side is Side.East or Side.West)];

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => measure.View.DegreesFromMeridian < 40 && Math.Abs(measure.Effects.Vertical) > 1,
            "over 50° from the prime vertical, where an error of the altitude or of the latitude grows in the azimuth"),
        .. Geometry.OneSided(solution, "an error of the latitude or of the altitudes"),
        .. ClockChecks.AgainstAltitudes(model, solution),
    ];

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) => MeasureEach(model, booked =>
        Triangle.ForAzimuth(model, booked) is var (pointing, view)
            ? NorthPoint(model, marks, pointing, view, Effects.OfAzimuthByAltitude(view))
            : null);
}
