using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Carries the errors of an astronomic position into the deflection and the geodetic azimuths.</summary>
/// <param name="covariance">That of the values which the position was determined with, if there is one.</param>
/// <remarks>Geodetic coordinates that state no error are taken to have none.</remarks>
internal sealed class PlumbLineErrors(PlumbLine line, Covariance? covariance)
{
    private CoordinateError Latitude => line.Latitude?.Error ?? CoordinateError.None;

    private CoordinateError Longitude => line.Longitude?.Error ?? CoordinateError.None;

    /// <summary>The error of the geodetic position in any one direction, as an arc on the ground.</summary>
    private double GeodeticArcsec => (line.Position?.SigmaMetres ?? 0) / Sphere.MetresPerArcsec;

    /// <summary>A component that rests on a fixed position gets no error, since none is known.</summary>
    public Deflection? Deflection()
    {
        if (line.Deflection is not { } deflection)
        {
            return null;
        }

        var xi = deflection.XiArcsec is null ? null : line.Latitude!.Error;
        var eta = deflection.EtaArcsec is null ? null : line.Longitude!.Error;
        var toGround = line.Sites is var (astronomic, _) ? Cos(astronomic.Latitude) : 1;
        var areTied = xi is not null && eta is not null && Between(Quantity.Latitude, Quantity.Longitude) != 0;
        return WithTotal(deflection with
        {
            XiSigmaArcsec = xi?.ScatterArcsec,
            XiTotalSigmaArcsec = xi is null ? null : double.Hypot(xi.TotalArcsec, GeodeticArcsec),
            EtaSigmaArcsec = eta?.ScatterArcsec * toGround,
            EtaTotalSigmaArcsec = eta is null ? null : double.Hypot(eta.TotalArcsec * toGround, GeodeticArcsec),
            Correlation = areTied ? covariance!.Correlation(Quantity.Latitude, Quantity.Longitude) : null,
        });
    }

    /// <summary>
    /// An error of the position enters a geodetic azimuth through the Laplace correction, and also through the
    /// astronomic azimuth, which was reduced at that position or solved for with it. For low stars the two cancel.
    /// </summary>
    /// <param name="sensitivity">That of the astronomic azimuth.</param>
    public MarkAzimuth AddTo(MarkAzimuth azimuth, Angle zenithDistance, Sensitivity sensitivity)
    {
        // A Laplace correction that is only assumed lacks the whole deflection, whose size is not known.
        if (line.Geodetic.Longitude is null || line.IsLongitudeCopied || line.Sites is not var (astronomic, _))
        {
            return azimuth;
        }

        var laplace = Laplace.Derivatives(astronomic.Latitude, azimuth.Angle, zenithDistance);
        var byLatitude = laplace.ByLatitude + sensitivity.ToLatitude;
        var byLongitude = laplace.ByLongitude + sensitivity.ToLongitude;
        var quantity = Quantity.Azimuth(azimuth.Mark);
        var ofCovariances = 2 * byLatitude * Between(quantity, Quantity.Latitude)
            + 2 * byLongitude * Between(quantity, Quantity.Longitude)
            + 2 * byLatitude * byLongitude * Between(Quantity.Latitude, Quantity.Longitude);
        double Variance(double ownArcsec, double latitudeArcsec, double longitudeArcsec) => ofCovariances
            + Math.Pow(ownArcsec, 2)
            + Math.Pow(byLatitude * latitudeArcsec, 2)
            + Math.Pow(byLongitude * longitudeArcsec, 2);

        var ownItems = azimuth.Budget.Where(item => item.Source is not (ErrorBudget.Latitude or ErrorBudget.Longitude));
        var total = Variance(ErrorBudget.Total(ownItems), Latitude.TotalArcsec, Longitude.TotalArcsec)
            + Math.Pow(laplace.ByLatitude * GeodeticArcsec, 2)
            + Math.Pow(laplace.ByLongitude * GeodeticArcsec / Cos(astronomic.Latitude), 2);

        // One error of the pole moves an azimuth by sec φ and a longitude by tan φ times as much.
        var ofPole = 2 * byLongitude * ErrorBudget.OfPole(azimuth) * Longitude.PoleArcsec
            * Math.Sign(astronomic.Latitude.Radians);
        double? scatter = azimuth.SigmaArcsec is { } sigmaArcsec
            ? Variance(sigmaArcsec, Latitude.ScatterArcsec ?? 0, Longitude.ScatterArcsec ?? 0)
            : null;
        return azimuth with
        {
            GeodeticSigmaArcsec = scatter is { } variance ? Math.Sqrt(Math.Max(0, variance)) : null,
            GeodeticTotalSigmaArcsec = Math.Sqrt(Math.Max(0, total + ofPole)),
        };
    }

    /// <summary>The error of the total is that of the deflection in its own direction.</summary>
    private static Deflection WithTotal(Deflection deflection)
    {
        if (deflection is not { XiArcsec: { } xi, EtaArcsec: { } eta })
        {
            return deflection;
        }

        var direction = Atan2(eta, xi);
        var north = Cos(direction);
        var east = Sin(direction);
        var between = deflection.Correlation * deflection.XiSigmaArcsec * deflection.EtaSigmaArcsec ?? 0;
        var fromXi = north * deflection.XiTotalSigmaArcsec;
        var fromEta = east * deflection.EtaTotalSigmaArcsec;
        var variance = fromXi * fromXi + fromEta * fromEta + 2 * north * east * between;
        return deflection with
        {
            TotalArcsec = double.Hypot(xi, eta),
            TotalSigmaArcsec = variance is { } known ? Math.Sqrt(Math.Max(0, known)) : null,
            AzimuthDegrees = direction.Positive().Degrees,
        };
    }

    private double Between(Quantity first, Quantity second) =>
        IsDetermined(first) && IsDetermined(second) ? covariance?.Between(first, second) ?? 0 : 0;

    /// <summary>The covariance says nothing of a coordinate from a header or a model, or a fixed one.</summary>
    private bool IsDetermined(Quantity quantity) => quantity.Kind == QuantityKind.Azimuth
        || (quantity == Quantity.Latitude ? line.Latitude : line.Longitude) is { IsObserved: true, Error: not null };
}
