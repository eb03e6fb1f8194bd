using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>Azimuth from the horizontal circle and the clock, by the Sun, Polaris or any star.</summary>
internal sealed class AzimuthByHourAngle() : Method(MethodNames.AzimuthByHourAngle)
{
    private const double HighestDegrees = 50;

    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Theodolite];

    protected override Need[] Needs { get; } = [Need.Horizontal, Need.Clock];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Azimuth];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight => sight.Direction.Altitude.Degrees > HighestDegrees && !IsPoleStar(sight),
            "over 50° high, where a tilt of the axis and an error of the clock grow in the azimuth"),
        (_, solution) =>
            solution.Used.All(IsPoleStar) ? [] : GeometryChecks.CheckSides(solution, "an error of the latitude"),
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(model, pointing => NorthPoint.ByTime(model, pointing, site));

    private static bool IsPoleStar(ReducedSight sight) => sight.Pointing.IsNearPole(degreesOfPole: 10);
}
