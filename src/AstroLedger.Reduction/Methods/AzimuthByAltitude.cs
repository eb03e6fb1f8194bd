using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>
/// Azimuth from both circles. The altitude gives the hour angle; the clock serves for the declination.
/// </summary>
internal sealed class AzimuthByAltitude() : Method(MethodNames.AzimuthByAltitude)
{
    private const double MinDegreesFromMeridian = 40;

    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Theodolite];

    public override bool NeedsTime => false;

    protected override Need[] Needs { get; } =
    [
        Need.Horizontal,
        Need.Vertical,
        Need.Clock.Or(", or east or west under side", sight => sight.Side is Side.East or Side.West),
    ];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.Azimuth];

    protected override CombiningRule Combining => new MeanOfSets();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight => sight.Direction.DegreesFromMeridian < MinDegreesFromMeridian
                && Math.Abs(sight.Sensitivity.ToZenithDistance) > 1,
            "over 50° from the prime vertical, where an error of the altitude or of the latitude grows in the azimuth"),
        FieldChecks.BothSides("an error of the latitude or of the altitudes"),
        ClockChecks.AgainstAltitudes,
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(model, booked => AstronomicalTriangle.SolveForAzimuth(model, booked) is var (pointing, computed)
            ? NorthPoint.From(model, pointing, computed, Sensitivity.OfAzimuthByAltitude(computed))
            : null);
}
