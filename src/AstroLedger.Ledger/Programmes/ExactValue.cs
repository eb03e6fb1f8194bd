using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Programmes;

/// <summary>A programme's value as an event holds it, in whole microarcseconds.</summary>
/// <param name="TotalSigma">The standard error with the errors that scatter cannot show.</param>
public sealed record ExactValue(Quantity Quantity, long Value, long? Sigma, long TotalSigma, int Sets)
{
    private const double MicroarcsecPerArcsec = 1e6;
    private const double ArcsecPerDegree = 3600;

    internal Angle Angle => Angle.FromArcseconds(Value / MicroarcsecPerArcsec);

    internal double Degrees => Value / (ArcsecPerDegree * MicroarcsecPerArcsec);

    internal double? SigmaArcsec => Sigma / MicroarcsecPerArcsec;

    internal double TotalSigmaArcsec => TotalSigma / MicroarcsecPerArcsec;

    /// <summary>Null for a quantity that has no value yet.</summary>
    internal static ExactValue? Round(QuantityAssessment assessed)
    {
        if (assessed.Degrees is not { } degrees)
        {
            return null;
        }

        return new ExactValue(
            assessed.Quantity,
            Microarcsec(degrees * ArcsecPerDegree),
            assessed.SigmaArcsec is { } sigmaArcsec ? Microarcsec(sigmaArcsec) : null,
            Microarcsec(assessed.TotalSigmaArcsec),
            assessed.Counted);
    }

    private static long Microarcsec(double arcsec) => (long)Math.Round(arcsec * MicroarcsecPerArcsec);
}
