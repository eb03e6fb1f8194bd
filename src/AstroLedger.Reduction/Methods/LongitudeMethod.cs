namespace AstroLedger.Reduction;

/// <summary>Longitude, and the clock's correction to local mean time, from zenith distances near the prime vertical.</summary>
internal sealed class LongitudeMethod() : Method("longitude")
{
    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Longitude];

    protected override Need[] Needs { get; } =
        [Need.Altitude with { Words = "a vertical reading, an altitude or an event" }, Need.Clock];

    public override Solution Solve(ForwardModel model) =>
        LocalTime.Add(model, Solution.OfOne(Quantities.Longitude, MeasureEach(model, pointing => Longitude(model, pointing)), model));

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => measure.View.DegreesFromMeridian < 45,
            "over 45° from the prime vertical, where an error of the altitude or of the latitude goes into the longitude"),
        .. Geometry.OneSided(solution, "an error of the latitude or of the altitudes"),
    ];

    private static Measure? Longitude(ForwardModel model, Pointing booked)
    {
        // With a local clock it is the time that is unknown, and the body's place must follow it.
        var pointing = model.Read.Scale.IsLocal ? Triangle.ForTime(model, booked) : booked;
        if (pointing is null || Triangle.ForLongitude(model, pointing) is not var (site, view))
        {
            return null;
        }

        var longitude = site.Longitude + Turn * (pointing.Day - booked.Day);
        var effects = new Effects(-view.ZenithByLatitude / view.ZenithByHourAngle, 0, -1, 1 / view.ZenithByHourAngle, 0);
        return Measure.Of(model, booked, view, longitude, effects, view.OfMeridian);
    }
}
