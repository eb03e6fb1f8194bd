using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Programmes;

/// <summary>
/// What new geodetic coordinates do to an approved value. The astronomic value stays, but it is handed on with its
/// deflection or its geodetic azimuth, and those move.
/// </summary>
internal static class GeodeticShift
{
    /// <summary>Null where the approval holds. One that was given without coordinates rests on none.</summary>
    /// <param name="toleranceArcsec">That of the astronomic value.</param>
    public static string? Describe(
        Quantity quantity, GeodeticPosition? approved, GeodeticPosition? present, double? toleranceArcsec)
    {
        if (approved is null)
        {
            return null;
        }

        if (present is null)
        {
            return "the station has lost its geodetic coordinates";
        }

        if (approved.Datum is not null && !Names.Same(approved.Datum, present.Datum))
        {
            return $"the geodetic coordinates are no longer on {approved.Datum}";
        }

        var north = (present.Site.Latitude - approved.Site.Latitude).Arcseconds;
        var east = (present.Site.Longitude - approved.Site.Longitude).Signed().Arcseconds;
        var latitude = present.Site.Latitude;
        var (figure, arcsec) = quantity.Kind switch
        {
            QuantityKind.Latitude => ("ξ", -north),
            QuantityKind.Longitude => ("η", -east * Angle.Cos(latitude)),
            _ => ($"the geodetic {quantity.Label}", east * Angle.Sin(latitude)),
        };
        return Math.Abs(arcsec) > toleranceArcsec
            ? $"new geodetic coordinates have moved {figure} by {arcsec:+0.000;-0.000}″"
            : null;
    }
}
