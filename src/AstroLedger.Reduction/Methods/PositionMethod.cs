using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>Latitude and longitude from altitudes in two or more azimuths, at rest or under way.</summary>
internal sealed class PositionMethod() : Method(MethodNames.Position)
{
    public override IReadOnlyList<InstrumentModel> Instruments =>
        [InstrumentModels.Theodolite, InstrumentModels.Sextant];

    public override bool NeedsNoGuess => true;

    protected override Need[] Needs { get; } = [Need.Altitude, Need.Clock];

    protected override SessionUnknown[] Unknowns =>
    [
        SessionUnknown.Northing,
        SessionUnknown.Easting,
        SessionUnknown.CommonError,
    ];

    protected override CombiningRule Combining => new LeastSquaresFix();

    protected override FieldCheck[] Checks => [FixChecks.Intercepts, (_, solution) => FixChecks.Azimuths(solution)];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(
            model, pointing => AstronomicalTriangle.IsPastZenith(pointing) ? null : Intercept(model, pointing, site));

    /// <summary>The observed less the computed altitude, which is positive towards the body.</summary>
    private static ReducedSight Intercept(ForwardModel model, Pointing pointing, Site site)
    {
        var computed = model.DirectionTo(pointing, site);
        var sensitivity = new Sensitivity { ToClock = computed.ZenithByHourAngle, ToZenithDistance = -1 };
        return ReducedSight.Create(
            model, pointing, computed, computed.ZenithDistance - pointing.AirlessZenithDistance, sensitivity);
    }
}
