using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Pages.Frame;

/// <summary>Writes computed angles in degrees or in gon, as the reader prefers.</summary>
/// <remarks>Readings do not pass through here: they are always shown as they were written.</remarks>
public sealed record AngleNotation(bool InGon)
{
    internal const double DegreesPerGon = 0.9;
    private const double GonInCircle = 400;
    internal const double ArcsecondsPerMilligon = 3.24;
    private const int FineGonDecimals = 6;
    private const int RoughGonDecimals = 3;

    /// <summary>A value with a greater error is written to a tenth of a minute, as at sea.</summary>
    private const double RoughErrorArcsec = 12;

    /// <summary>A difference of this size or more is written in degrees, minutes and seconds.</summary>
    private const double LargeDifferenceArcsec = 600;

    /// <summary>The unit of residuals and errors.</summary>
    public string SmallUnit => InGon ? "mgon" : "arcseconds";

    public double InSmallUnit(double arcsec) => InGon ? arcsec / ArcsecondsPerMilligon : arcsec;

    /// <summary>A determined value, written finely or roughly according to its error.</summary>
    public string Value(Quantity quantity, Estimate value) => value.TotalSigmaArcsec > RoughErrorArcsec
        ? RoughValue(quantity, value.Degrees)
        : Value(quantity, value.Degrees);

    /// <summary>A value to a hundredth of a second, or to a millionth of a gon.</summary>
    public string Value(Quantity quantity, double degrees) =>
        InGon ? ValueInGon(quantity, degrees, FineGonDecimals) : Figures.Value(quantity, degrees);

    /// <summary>A value to a tenth of a minute, or to a thousandth of a gon.</summary>
    public string RoughValue(Quantity quantity, double degrees)
    {
        if (InGon)
        {
            return ValueInGon(quantity, degrees, RoughGonDecimals);
        }

        return quantity.Kind switch
        {
            QuantityKind.Latitude => DegreesAndMinutes.Latitude(degrees),
            QuantityKind.Longitude => DegreesAndMinutes.Longitude(Angle.FromDegrees(degrees).Signed().Degrees),
            QuantityKind.Compass => Figures.Value(quantity, degrees),
            _ => DegreesAndMinutes.Direction(degrees),
        };
    }

    public string RoughDeclination(double degrees) => RoughValue(Quantity.Latitude, degrees);

    public string? Direction(double? degrees) => degrees is null ? null : Value(Quantity.AnyAzimuth, degrees.Value);

    public string? RoughDirection(double? degrees) =>
        degrees is null ? null : RoughValue(Quantity.AnyAzimuth, degrees.Value);

    /// <summary>An angle that may be negative, such as an altitude.</summary>
    public string? RoughSigned(double? degrees)
    {
        if (degrees is null)
        {
            return null;
        }

        return InGon ? $"{degrees / DegreesPerGon:0.000} gon" : DegreesAndMinutes.Signed(degrees.Value);
    }

    /// <summary>A small angle without its sign.</summary>
    public string? Size(double? arcsec)
    {
        if (arcsec is null)
        {
            return null;
        }

        return InGon
            ? $"{Math.Abs(InSmallUnit(arcsec.Value)):0.00} mgon"
            : AngleFormat.Size(Angle.FromArcseconds(arcsec.Value));
    }

    public string? Error(double? arcsec) => arcsec is null ? null : $"±{Size(arcsec)}";

    public string? Xi(Deflection? deflection) =>
        WithErrors(Difference(deflection?.XiArcsec), deflection?.XiSigmaArcsec, deflection?.XiTotalSigmaArcsec);

    public string? Eta(Deflection? deflection) =>
        WithErrors(Difference(deflection?.EtaArcsec), deflection?.EtaSigmaArcsec, deflection?.EtaTotalSigmaArcsec);

    public string? Total(Deflection? deflection) => deflection?.TotalArcsec is null
        ? null
        : $"{WithErrors(Size(deflection.TotalArcsec), null, deflection.TotalSigmaArcsec)}, towards "
            + (InGon ? $"{deflection.AzimuthDegrees / DegreesPerGon:0} gon" : $"{deflection.AzimuthDegrees:0}°");

    public string? GeodeticAzimuth(MarkAzimuth azimuth) =>
        WithErrors(Direction(azimuth.GeodeticDegrees), azimuth.GeodeticSigmaArcsec, azimuth.GeodeticTotalSigmaArcsec);

    /// <summary>A small angle with its sign.</summary>
    /// <param name="decimals">The places of a second. A milligon, being larger, gets one more.</param>
    public string? Difference(double? arcsec, int decimals = 2)
    {
        if (arcsec is not { } difference)
        {
            return null;
        }

        if (InGon)
        {
            return $"{WithSign(InSmallUnit(difference), decimals + 1)} mgon";
        }

        if (Math.Abs(difference) >= LargeDifferenceArcsec)
        {
            var sign = difference < 0 ? "−" : "+";
            return sign + AngleFormat.Sexagesimal(Angle.FromArcseconds(Math.Abs(difference)), 1);
        }

        return $"{WithSign(difference, decimals)}″";
    }

    /// <summary>A sentence, such as a finding, with the angles in it in this notation.</summary>
    public string InSentence(string sentence) => InGon ? GonText.Transcribe(sentence) : sentence;

    /// <summary>The value of a step in a sight's working. Only an angle has another form in gon.</summary>
    public string Step(SheetStep step)
    {
        if (!InGon || step.Degrees is not { } degrees)
        {
            return step.Value;
        }

        var gon = degrees / DegreesPerGon;
        var hasSign = step.IsCorrection || gon < 0;
        var number = hasSign ? WithSign(gon, FineGonDecimals) : gon.ToString($"F{FineGonDecimals}");
        return $"{number} gon";
    }

    /// <summary>Writes a plus or a minus sign before any number that does not round to zero.</summary>
    private static string WithSign(double number, int decimals)
    {
        var digits = "0." + new string('0', decimals);
        return Math.Round(number, decimals).ToString($"+{digits};−{digits};{digits}");
    }

    private static string ValueInGon(Quantity quantity, double degrees, int decimals)
    {
        var angle = Angle.FromDegrees(degrees);
        var signedGon = Math.Round(angle.Signed().Degrees / DegreesPerGon, decimals);
        var positiveGon = Math.Round(angle.Positive().Degrees / DegreesPerGon, decimals) % GonInCircle;
        return quantity.Kind switch
        {
            QuantityKind.Latitude => WithHemisphere("N", "S"),
            QuantityKind.Longitude or QuantityKind.LocalTime => WithHemisphere("E", "W"),
            QuantityKind.Compass => Write(signedGon),
            _ => Write(positiveGon),
        };

        string Write(double gon) => gon.ToString($"F{decimals}") + " gon";

        string WithHemisphere(string positive, string negative) =>
            $"{Write(Math.Abs(signedGon))} {(signedGon < 0 ? negative : positive)}";
    }

    private string? WithErrors(string? value, double? sigmaArcsec, double? totalArcsec) =>
        Figures.WithErrors(value, sigmaArcsec, totalArcsec, arcsec => Size(arcsec));
}
