using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>
/// Longitude, and the clock's correction to local time, from zenith distances near the prime vertical.
/// </summary>
internal sealed class LongitudeMethod() : Method(MethodNames.Longitude)
{
    private const double MinDegreesFromMeridian = 45;

    public override IReadOnlyList<InstrumentModel> Instruments =>
        [InstrumentModels.Theodolite, InstrumentModels.Sextant];

    protected override Need[] Needs { get; } =
    [
        Need.Altitude with { Words = "a vertical reading, an altitude or an event" },
        Need.Clock,
    ];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Longitude];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight => sight.Direction.DegreesFromMeridian < MinDegreesFromMeridian,
            "over 45° from the prime vertical, where an error of the altitude or of the latitude goes into the "
            + "longitude"),
        FieldChecks.BothSides("an error of the latitude or of the altitudes"),
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(model, pointing => Reduce(model, pointing));

    private static ReducedSight? Reduce(ForwardModel model, Pointing booked)
    {
        // With a local clock it is the time that is unknown, and the body's place must follow it.
        var pointing = model.Observations.Scale.IsLocal ? AstronomicalTriangle.SolveForTime(model, booked) : booked;
        if (pointing is null || AstronomicalTriangle.SolveForLongitude(model, pointing) is not var (site, computed))
        {
            return null;
        }

        var longitude = site.Longitude + Turn * (pointing.Day - booked.Day);
        var sensitivity = new Sensitivity
        {
            ToLatitude = -computed.ZenithByLatitude / computed.ZenithByHourAngle,
            ToClock = -1,
            ToZenithDistance = 1 / computed.ZenithByHourAngle,
        };
        return ReducedSight.Create(model, booked, computed, longitude, sensitivity, computed.SideOfMeridian);
    }
}
