using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Sessions;

/// <summary>The deflection that follows from values which are no station's own result, such as approved ones.</summary>
public static class Deflections
{
    /// <summary>The two coordinates are taken to be independent. It is null if there is neither.</summary>
    /// <param name="source">The words that follow "the latitude", such as "as approved".</param>
    public static Deflection? Between(Estimate? latitude, Estimate? longitude, GeodeticPosition geodetic, string source)
    {
        var line = new PlumbLine(ToCoordinate(latitude), ToCoordinate(longitude), GeodeticReference.From(geodetic));
        return new PlumbLineErrors(line, covariance: null).Deflection();

        AstronomicCoordinate? ToCoordinate(Estimate? value) => value is null
            ? null
            : new AstronomicCoordinate(value.Angle, source) { Error = new(value.SigmaArcsec, value.TotalSigmaArcsec) };
    }
}
