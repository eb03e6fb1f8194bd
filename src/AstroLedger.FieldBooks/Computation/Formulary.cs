namespace AstroLedger.FieldBooks;

/// <summary>What a checker needs to get from one row of the working to the next, where that is more than an addition.</summary>
internal static class Formulary
{
    public const string OfSets = "A face is the mean of its sights, a set the mean of its faces, and the result the mean of the sets, "
        + "without those that are left out. With n sets and their residuals v, the standard error is √(Σv² / (n (n − 1))); "
        + "with one set it comes from the scatter of the sights. A set's value includes any centring.";

    private const string Sums = "A correction is set in, and is added to the value above it; one under 0.005″ is not shown. "
        + "φ is the latitude (north +), λ the longitude (east +), δ the declination, z the geocentric zenith distance, "
        + "and t = Greenwich hour angle + λ the local hour angle.";

    private const string Triangle = "cos z = sin φ sin δ + cos φ cos δ cos t";

    /// <summary>Each rule, under the beginning of the name of the step that it leads to.</summary>
    private static readonly (string Step, string Rule)[] Rules =
    [
        ("vertical circle", "As a zenith distance: the vertical circle's reading, brought to face left and counted from the zenith."),
        ("apparent altitude", "As a zenith distance: 90° − apparent altitude."),
        ("apparent altitude, artificial", "An artificial horizon doubles the angle: the corrected reading is halved."),
        ("apparent altitude, artificialback", "In a back sight the altitude is 90° less that half."),
        ("apparent altitude, back", "In a back sight the altitude is 180° less the corrected reading."),
        ("latitude from this sight", $"Latitude from this sight: the φ that satisfies {Triangle}. "
            + "With tan M = tan δ / cos t, cos (φ − M) = cos z sin M / sin δ."),
        ("longitude from this sight", "Longitude from this sight: t − Greenwich hour angle, where "
            + "cos t = (cos z − sin φ sin δ) / (cos φ cos δ), and t is negative east of the meridian."),
        ("intercept", $"Intercept: the z that {Triangle} gives at the fix, less the z observed; positive towards the body. "
            + "The fix is the place where the weighted sum of the squares of the intercepts is least."),
        ("azimuth of the mark", "Azimuth of the mark: azimuth of the line of sight + direction of the mark − direction of the body. "
            + "The mark's direction is the mean of those in the same set and on the same face."),
        ("compass from this sight", "Compass correction: azimuth of the line of sight − compass bearing."),
    ];

    public static IEnumerable<string> For(string method, IReadOnlyList<SightSheet> working)
    {
        var steps = working.SelectMany(sight => sight.Steps).Select(step => step.Name).ToHashSet();
        (string Step, string Rule)[] all = [("", Sums), ("azimuth from the triangle", Azimuth(method)), .. Rules];
        return all.Where(one => steps.Any(step => step.StartsWith(one.Step, StringComparison.Ordinal))).Select(one => one.Rule);
    }

    private static string Azimuth(string method) => "Azimuth from the triangle, clockwise from north: " + (method == "azimuth by altitude"
        ? "cos A = (sin δ − sin φ cos z) / (cos φ sin z), and A is over 180° west of the meridian."
        : "tan A = −sin t / (cos φ tan δ − sin φ cos t), in the quadrant that the two signs give.");
}
