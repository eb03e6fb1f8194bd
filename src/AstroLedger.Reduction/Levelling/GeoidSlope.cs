using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reduction.Levelling;

/// <summary>One component of a deflection, with its errors.</summary>
/// <param name="OwnSigmaArcsec">The error that is this station's alone.</param>
/// <param name="SharedSigmaArcsec">That of an assumption, which may be wrong alike at every station.</param>
internal readonly record struct SlopeComponent(double Arcsec, double OwnSigmaArcsec, double SharedSigmaArcsec = 0);

/// <summary>A station's deflection as the levelling takes it: whole, and brought down to the geoid.</summary>
/// <param name="Covariance">That of ξ and η, in square seconds.</param>
internal sealed record GeoidSlope(SlopeComponent Xi, SlopeComponent Eta, double Covariance)
{
    /// <summary>The size of a component that is neither observed nor given by a model.</summary>
    public const double UnknownArcsec = 10;

    /// <summary>The error of a component that states none, as one from a fixed position does.</summary>
    public const double UnstatedSigmaArcsec = 1;

    /// <summary>The height at which a station that has none may stand.</summary>
    public const double UnknownHeightMetres = 1000;

    public static GeoidSlope At(ProfileStation station)
    {
        var deflection = station.Deflection;
        var model = deflection.Model;
        var xi = Observed(deflection.XiArcsec, deflection.XiTotalSigmaArcsec)
            ?? Assumed(model?.XiArcsec, model?.SigmaArcsec);
        var eta = Observed(deflection.EtaArcsec, deflection.EtaTotalSigmaArcsec)
            ?? Assumed(model?.EtaArcsec, model?.SigmaArcsec);

        var curvatureArcsec =
            NormalPlumbLine.CurvatureArcsec(station.Position.Latitude, station.HeightMetres ?? UnknownHeightMetres);
        var onGeoid = station.HeightMetres is null
            ? xi with { SharedSigmaArcsec = double.Hypot(xi.SharedSigmaArcsec, curvatureArcsec) }
            : xi with { Arcsec = xi.Arcsec - curvatureArcsec };
        var covariance = deflection.Correlation * deflection.XiSigmaArcsec * deflection.EtaSigmaArcsec;
        return new GeoidSlope(onGeoid, eta, covariance ?? 0);
    }

    /// <summary>The variance that this station's own errors give a height which moves so much with each.</summary>
    public double Variance(double byXi, double byEta) =>
        Math.Pow(byXi * Xi.OwnSigmaArcsec, 2) + Math.Pow(byEta * Eta.OwnSigmaArcsec, 2) + 2 * byXi * byEta * Covariance;

    private static SlopeComponent? Observed(double? arcsec, double? sigmaArcsec) =>
        arcsec is null ? null : new SlopeComponent(arcsec.Value, sigmaArcsec ?? UnstatedSigmaArcsec);

    /// <summary>Half of its variance is taken to change from station to station, and half to be shared.</summary>
    private static SlopeComponent Assumed(double? modelArcsec, double? modelSigmaArcsec)
    {
        var sigmaArcsec = modelArcsec is null ? UnknownArcsec : modelSigmaArcsec!.Value;
        return new SlopeComponent(modelArcsec ?? 0, sigmaArcsec / Math.Sqrt(2), sigmaArcsec / Math.Sqrt(2));
    }
}
