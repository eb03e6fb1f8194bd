using AstroLedger.Reduction;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Programmes;

/// <summary>
/// What has become of the deflection or the geodetic azimuth that an approved value is handed on with. New geodetic
/// coordinates, another geoid or a new longitude move those, although the astronomic value stays.
/// </summary>
/// <param name="Approved">The coordinates at the approval. One that was given without any rests on none.</param>
internal sealed record GeodeticShift(Quantity Quantity, GeodeticPosition? Approved, GeodeticPosition? Present)
{
    /// <summary>For an azimuth, the Laplace correction that it had at the approval, if any, and that of now.</summary>
    public (double? Approved, double? Present) LaplaceArcsec { get; init; }

    /// <summary>How far the astronomic value itself has moved.</summary>
    public double AstronomicArcsec { get; init; }

    /// <summary>Null where the approval holds.</summary>
    /// <param name="toleranceArcsec">That of the astronomic value.</param>
    public string? Describe(double? toleranceArcsec)
    {
        if (Approved is null)
        {
            return null;
        }

        if (Present is null)
        {
            return "the station has lost its geodetic coordinates";
        }

        if (Approved.Datum is not null && !Names.Same(Approved.Datum, Present.Datum))
        {
            return $"the geodetic coordinates are no longer on {Approved.Datum}";
        }

        if (LaplaceArcsec is (not null, null))
        {
            return $"the {Quantity.Label} has lost its Laplace correction";
        }

        var north = (Present.Site.Latitude - Approved.Site.Latitude).Arcseconds;
        var east = (Present.Site.Longitude - Approved.Site.Longitude).Signed().Arcseconds;
        var (figure, arcsec) = Quantity.Kind switch
        {
            QuantityKind.Latitude => ("ξ", -north),
            QuantityKind.Longitude => ("η", -east * Angle.Cos(Present.Site.Latitude)),
            _ => ($"the geodetic {Quantity.Label}", AstronomicArcsec + LaplaceArcsec.Present - LaplaceArcsec.Approved),
        };
        var cause = Quantity.Mark is null ? "new geodetic coordinates have" : "another Laplace correction has";
        return Math.Abs(arcsec ?? 0) > toleranceArcsec ? $"{cause} moved {figure} by {arcsec:+0.000;-0.000}″" : null;
    }
}
