using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Combining;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>
/// Azimuth and latitude from a west and an east star near elongation (Kutserib). Each pair gives the latitude at which
/// its two stars agree on the north point. Each pointing is computed at its own time, so the path may be curved.
/// </summary>
internal sealed class Elongation() : Method(MethodNames.Elongation)
{
    private const double MinLatitudeDegrees = 10;

    public override IReadOnlyList<InstrumentModel> Instruments => [InstrumentModels.Theodolite];

    public override bool NeedsTime => false;

    public override IReadOnlyList<string> OptionalColumns => [TheodoliteFields.Micrometer.Name];

    protected override Need[] Needs { get; } = [Need.Horizontal, Need.Clock];

    protected override SessionUnknown[] Unknowns => [SessionUnknown.LatitudeError, SessionUnknown.Azimuth];

    protected override CombiningRule Combining => new MeanOfStarPairs();

    protected override FieldCheck[] Checks =>
    [
        FieldChecks.Weak(
            sight => Math.Abs(sight.Sensitivity.ToClock) > ClockChecks.NotableSensitivity,
            "far from elongation, where an error of the clock goes into the azimuth"),
        (_, solution) => NearEquator(solution.Site),
    ];

    public override List<ReducedSight> ReduceSights(ForwardModel model, Site site) =>
        ReduceEach(model, pointing => NorthPoint.ByTime(model, pointing, site));

    private static IEnumerable<Finding> NearEquator(Site site)
    {
        if (site.Latitude.Abs().Degrees < MinLatitudeDegrees)
        {
            yield return Finding.Note(
                FindingCodes.WeakGeometry,
                [],
                "Near the equator a star's elongation hardly depends on the latitude, which is found poorly.");
        }
    }
}
