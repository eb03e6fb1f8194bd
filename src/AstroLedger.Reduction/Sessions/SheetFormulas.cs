using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Sessions;

/// <summary>The spherical astronomy that a checker needs between two steps of a sight's working.</summary>
internal static class SheetFormulas
{
    public const string AzimuthByHourAngle =
        "Azimuth from the triangle, clockwise from north, by the hour angle:\n"
        + "tan A = −sin t / (cos φ tan δ − sin φ cos t), in the quadrant that the two signs give.";

    public const string AzimuthByAltitude =
        "Azimuth from the altitude, or at rising or setting, clockwise from north:\n"
        + "cos A = (sin δ − sin φ cos z) / (cos φ sin z), and A is over 180° west of the meridian.";

    public const string MarkAzimuth =
        "Azimuth of the mark: azimuth of the line of sight + direction of the mark − direction of the body. "
        + "The mark's direction is the mean of those in the same set: on the same face, if it was read on that.";

    public const string Intercept =
        $"Intercept: the z that {CosineRule} gives at the fix, less the z observed; positive towards the body. "
        + "The fix is the place where the weighted sum of the squares of the intercepts is least.";

    public const string ShiftToEqualAltitudes =
        "The two sights of a pair are shifted by the same time until the triangle misses the z of both by the same. "
        + "The azimuth of the mark under each is the mean of the two.";

    private const string CosineRule = "cos z = sin φ sin δ + cos φ cos δ cos t";

    private const string LatitudeFromSight =
        $"Latitude from this sight: the φ that satisfies {CosineRule}.\n"
        + "With tan M = tan δ / cos t, cos (φ − M) = cos z sin M / sin δ.";

    private const string LongitudeFromSight =
        "Longitude from this sight: t − Greenwich hour angle, where\n"
        + "cos t = (cos z − sin φ sin δ) / (cos φ cos δ), and t is negative east of the meridian.";

    private const string LongitudeFromPair =
        $"Longitude from this pair: the λ for which {CosineRule} misses the z of both sights by the same.";

    private const string CompassCorrection = "Compass correction: azimuth of the line of sight − compass bearing.";

    /// <summary>How one sight, or one pair of sights, gives a quantity.</summary>
    public static string[] For(Quantity quantity, bool isSingleSight) => quantity.Kind switch
    {
        QuantityKind.Latitude when isSingleSight => [LatitudeFromSight],
        QuantityKind.Longitude => [isSingleSight ? LongitudeFromSight : LongitudeFromPair],
        QuantityKind.Compass => [CompassCorrection],
        _ => [],
    };
}
