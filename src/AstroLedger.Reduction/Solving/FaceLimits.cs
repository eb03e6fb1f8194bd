using AstroLedger.Reduction.Model;

namespace AstroLedger.Reduction.Solving;

/// <summary>How far apart the two faces of a sound instrument may be.</summary>
internal static class FaceLimits
{
    /// <summary>No instrument in working order has a greater 2c, whatever its class.</summary>
    public const double GreatestTwoCArcsec = 600;

    /// <summary>Where no zenith place is booked, the faces may lie this many times further apart.</summary>
    private const double UnbookedFactor = 4;

    /// <summary>A limit is never less than this many sigmas, unless the instrument's class is known.</summary>
    private const double MinSigmas = 10;

    public static bool HasBookedZenithPlace(ForwardModel model) =>
        model.Observations.Sights.Exists(sight => sight.Conditions.ZenithPlace is not null);

    /// <summary>The limit on a value from face left less one from face right.</summary>
    /// <param name="toZenithPlace">The value's sensitivity to the zenith place; zero if that cancels.</param>
    public static double SplitArcsec(Precision precision, double sigmaArcsec, double toZenithPlace, bool isBooked)
    {
        var limitArcsec = precision.Class.FaceSplitArcsec;
        if (toZenithPlace != 0)
        {
            limitArcsec *= Math.Max(1, Math.Abs(toZenithPlace)) * (isBooked ? 1 : UnbookedFactor);
        }

        return precision.Limit(limitArcsec, MinSigmas * sigmaArcsec);
    }
}
