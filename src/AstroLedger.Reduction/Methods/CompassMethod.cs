using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>The compass correction, true less compass, by a timed bearing or by one at rising or setting.</summary>
internal sealed class CompassMethod() : Method(MethodNames.Compass)
{
    private const double HighestDegrees = 45;

    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Compass];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
    [
        Need.Bearing,
        Need.Clock.Or(" or an event", sight => sight.Event is not null),
    ];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.CompassCorrection];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight => sight.Direction.Altitude.Degrees > HighestDegrees,
            "over 45° high, where a tilt of the sight vane goes into the bearing"),
        ClockChecks.AgainstAltitudes,
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(
            model, pointing => pointing.Sight.Event is null ? ByTime(model, pointing) : AtHorizon(model, pointing));

    private static ReducedSight ByTime(ForwardModel model, Pointing pointing)
    {
        var computed = model.DirectionTo(pointing, model.Site);
        return Correction(model, pointing, computed, Sensitivity.OfAzimuthByTime(computed));
    }

    private static ReducedSight? AtHorizon(ForwardModel model, Pointing booked) =>
        AstronomicalTriangle.SolveForAzimuth(model, booked) is { } solved
            ? Correction(model, solved.Pointing, solved.Direction, Sensitivity.OfAzimuthByAltitude(solved.Direction))
            : null;

    private static ReducedSight Correction(
        ForwardModel model, Pointing pointing, ComputedDirection computed, Sensitivity sensitivity) =>
        ReducedSight.Create(
            model, pointing, computed, (computed.Azimuth - pointing.Sight.Bearing!.Value).Signed(), sensitivity);
}
