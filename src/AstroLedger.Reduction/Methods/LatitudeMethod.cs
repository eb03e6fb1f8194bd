using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>
/// Latitude from zenith distances near the meridian, of Polaris, or of a body at its greatest altitude.
/// </summary>
internal sealed class LatitudeMethod() : Method(MethodNames.Latitude)
{
    private const double MaxDegreesFromMeridian = 30;

    public override IReadOnlyList<InstrumentModel> Instruments =>
        [InstrumentModels.Theodolite, InstrumentModels.Sextant];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
    [
        Need.Altitude,
        Need.Clock.Or(
            ", or north or south under side for a greatest altitude",
            sight => sight.Side is Side.North or Side.South),
    ];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Latitude];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight =>
                sight.Direction.DegreesFromMeridian > MaxDegreesFromMeridian
                    && !sight.Pointing.IsNearPole(degreesOfPole: 5),
            "over 30° from the meridian, where an error of the clock or of the longitude goes into the latitude"),
        GreatestAltitude.NoteInstant,
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(model, pointing => Reduce(model, pointing));

    private static ReducedSight? Reduce(ForwardModel model, Pointing booked)
    {
        var isTimed = booked.Sight.Time is not null;
        var pointing = isTimed ? booked : GreatestAltitude.Find(model, booked);
        if (AstronomicalTriangle.SolveForLatitude(model, pointing) is not var (site, computed))
        {
            return null;
        }

        var toHourAngle = isTimed ? -computed.ZenithByHourAngle / computed.ZenithByLatitude : 0;
        var sensitivity = new Sensitivity
        {
            ToLongitude = toHourAngle,
            ToClock = toHourAngle,
            ToZenithDistance = 1 / computed.ZenithByLatitude,
        };
        return ReducedSight.Create(model, pointing, computed, site.Latitude, sensitivity, computed.SideOfZenith);
    }
}
