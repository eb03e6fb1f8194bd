using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The plumb line of a level ellipsoid, which bends towards the pole as it rises.</summary>
internal static class NormalPlumbLine
{
    private const double ArcsecPerMetre = 0.000_171;

    /// <summary>The astronomic latitude at a height, less that on the geoid beneath.</summary>
    public static double CurvatureArcsec(Angle latitude, double heightMetres) =>
        ArcsecPerMetre * heightMetres * Sin(2 * latitude);
}
