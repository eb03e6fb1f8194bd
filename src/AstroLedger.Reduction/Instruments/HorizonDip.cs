using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>How far the visible horizon lies below the level, for a terrestrial refraction of 0.16.</summary>
internal static class HorizonDip
{
    private const double MetresPerMile = 1852;

    /// <summary>
    /// The dip as it is booked, or else from the height of the eye, which is zero if that is missing.
    /// </summary>
    /// <param name="line">The line that a refusal names.</param>
    public static Angle Find(Conditions conditions, int? line)
    {
        if (conditions.Get(SextantFields.Dip) is { } booked)
        {
            return booked;
        }

        var eyeMetres = conditions.Get(SextantFields.EyeHeight) ?? 0;
        if (conditions.Get(SextantFields.Horizon) != HorizonKind.Shore)
        {
            return AtSea(eyeMetres);
        }

        if (conditions.Get(SextantFields.ShoreDistance) is not { } shoreMetres)
        {
            throw BookException.Missing(
                line, SextantFields.ShoreDistance, "a shore horizon needs the header line shore distance.");
        }

        return AtShore(eyeMetres, shoreMetres / MetresPerMile);
    }

    /// <summary>The keys that <see cref="Find"/> takes its value from.</summary>
    public static Field[] FieldsUsed(Conditions conditions)
    {
        if (conditions.Find(SextantFields.Dip) is not null)
        {
            return [SextantFields.Dip];
        }

        return conditions.Get(SextantFields.Horizon) == HorizonKind.Shore
            ? [SextantFields.EyeHeight, SextantFields.ShoreDistance]
            : [SextantFields.EyeHeight];
    }

    public static Angle AtSea(double eyeMetres) => FromArcminutes(1.76 * Math.Sqrt(eyeMetres));

    /// <summary>A shore beyond the sea horizon hides nothing, and leaves the ordinary dip.</summary>
    private static Angle AtShore(double eyeMetres, double shoreMiles)
    {
        var seaHorizonMiles = 2.08 * Math.Sqrt(eyeMetres);
        return shoreMiles < seaHorizonMiles
            ? FromArcminutes(0.414 * shoreMiles + 1.856 * eyeMetres / shoreMiles)
            : AtSea(eyeMetres);
    }
}
