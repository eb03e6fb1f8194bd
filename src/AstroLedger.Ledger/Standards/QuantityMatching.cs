using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Standards;

/// <summary>Compares quantities as standards and programmes must.</summary>
internal static class QuantityMatching
{
    /// <summary>Like equality, but a mark's name may be spelt in any way that <see cref="Names"/> allows.</summary>
    public static bool Matches(this Quantity quantity, Quantity other) => Names.Same(quantity.Key, other.Key);

    /// <summary>A standard has one set of limits for the azimuths of all marks.</summary>
    public static Quantity WithoutMark(this Quantity quantity) =>
        quantity.Kind == QuantityKind.Azimuth ? Quantity.AnyAzimuth : quantity;
}
