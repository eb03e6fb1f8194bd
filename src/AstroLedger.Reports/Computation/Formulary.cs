namespace AstroLedger.FieldBooks;

/// <summary>What a checker needs to get from one row of the working to the next, where that is more than an addition.</summary>
internal static class Formulary
{
    public const string OfSets = "A face is the mean of its sights, a set the mean of its faces, and the result the mean of the sets, "
        + "without those that are left out. With n sets and their residuals v, the standard error is √(Σv² / (n (n − 1))); "
        + "with one set it comes from the scatter of the sights. A set's value includes any centring.";

    private const string Sums = "A correction is set in, and is added to the value above it; one under 0.005″ is not shown. "
        + "φ is the latitude (north +), λ the longitude (east +), δ the declination, z the geocentric zenith distance, "
        + "and t = Greenwich hour angle + λ the local hour angle. "
        + "A residual is what a sight leaves in the adjustment, once the difference between the faces is allowed for.";

    private const string Triangle = "cos z = sin φ sin δ + cos φ cos δ cos t";

    private const string UnderWay = "Under way, φ and λ are those of the vessel at the sight, by the run from the time of the fix. "
        + "A latitude or a longitude from a sight is carried back along that run.";

    /// <summary>Each rule, under the beginning of the name of the step that it leads to.</summary>
    private static readonly (string Step, string Rule)[] Rules =
    [
        ("azimuth from the triangle", "Azimuth from the triangle, clockwise from north, by the hour angle:\n"
            + "tan A = −sin t / (cos φ tan δ − sin φ cos t), in the quadrant that the two signs give."),
        ("azimuth from the altitude", "Azimuth from the altitude, or at rising or setting, clockwise from north:\n"
            + "cos A = (sin δ − sin φ cos z) / (cos φ sin z), and A is over 180° west of the meridian."),
        ("horizontal circle", "With c the collimation, its correction is −c / sin z on face left and +c / sin z on face right. "
            + "That of a tilt b is b / tan z. Both take the z of the line of sight."),
        ("apparent altitude", "As a zenith distance: 90° − apparent altitude."),
        ("apparent altitude, artificial", "An artificial horizon doubles the angle: the corrected reading is halved."),
        ("apparent altitude, artificial-back", "In a back sight the altitude is 90° less that half."),
        ("apparent altitude, back", "In a back sight the altitude is 180° less the corrected reading."),
        ("latitude from this sight", $"Latitude from this sight: the φ that satisfies {Triangle}.\n"
            + "With tan M = tan δ / cos t, cos (φ − M) = cos z sin M / sin δ."),
        ("longitude from this sight", "Longitude from this sight: t − Greenwich hour angle, where\n"
            + "cos t = (cos z − sin φ sin δ) / (cos φ cos δ), and t is negative east of the meridian."),
        ("intercept", $"Intercept: the z that {Triangle} gives at the fix, less the z observed; positive towards the body. "
            + "The fix is the place where the weighted sum of the squares of the intercepts is least."),
        ("longitude from this pair", $"Longitude from this pair: the λ for which {Triangle} misses the z of both sights by the same."),
        ("azimuth of the mark", "Azimuth of the mark: azimuth of the line of sight + direction of the mark − direction of the body. "
            + "The mark's direction is the mean of those in the same set: on the same face, if it was read on that."),
        ("shift to equal altitudes", "The two sights of a pair are shifted by the same time until the triangle misses the z of both by "
            + "the same. The azimuth of the mark under each is the mean of the two."),
        ("compass from this sight", "Compass correction: azimuth of the line of sight − compass bearing."),
    ];

    public static IEnumerable<string> For(FieldBook book, SessionResult result, IReadOnlyList<SightSheet> working)
    {
        var steps = working.SelectMany(sight => sight.Steps).Select(step => step.Name).ToHashSet();
        bool Has(string beginning) => steps.Any(step => step.StartsWith(beginning, StringComparison.Ordinal));
        (bool Applies, string Rule)[] all =
        [
            (steps.Count > 0, Sums),
            (result.FixTime is not null, UnderWay),
            (Has("vertical circle"), OfCircle(book.Get(Fields.Circle))),
            .. Rules.Select(one => (Has(one.Step), one.Rule)),
        ];
        return all.Where(one => one.Applies).Select(one => one.Rule);
    }

    private static string OfCircle(VerticalCircle? circle) => "As a zenith distance, from the vertical circle's reading V: " + circle switch
    {
        VerticalCircle.Altitude => "90° − V on face left, V − 90° on face right.",
        VerticalCircle.AltitudeRight => "V − 90° on face left, 90° − V on face right.",
        VerticalCircle.HalfAngle => "270° − 2V on face left, 2V − 90° on face right.",
        _ => "V on face left, 360° − V on face right.",
    };
}
