using AstroLedger.Reduction.Results;

namespace AstroLedger.Reports.Formatting;

/// <summary>Tells a real Laplace correction from an assumed one, where no finding stands beside it.</summary>
public static class LaplaceWording
{
    /// <param name="deflection">The station's. Engine 1 gave no geodetic azimuth an error, so that is no proof.</param>
    public static bool IsLaplaceAssumed(this MarkAzimuth azimuth, Deflection? deflection) =>
        azimuth is { GeodeticDegrees: not null, GeodeticTotalSigmaArcsec: null } && deflection?.EtaArcsec is null;

    /// <summary>What the correction rests on.</summary>
    public static string? DescribeLaplace(this MarkAzimuth azimuth, Deflection? deflection) =>
        azimuth.IsLaplaceAssumed(deflection)
            ? "the assumption that η is nil, so the geodetic and grid bearings may be out by many seconds"
            : azimuth.LaplaceSource;
}
