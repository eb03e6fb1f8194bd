using AstroLedger.Cli;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Pages.Frame;

/// <summary>Writes computed angles in the reader's notation. Readings are always shown as they were written.</summary>
public sealed record Angles(bool InGon)
{
    private const double DegreesPerGon = 0.9;
    private const double ArcsecondsPerMilligon = 3.24;

    /// <summary>Beyond this error a value is a navigator's, and is written to a tenth of a minute.</summary>
    private const double NauticalArcsec = 12;

    public string SmallUnit => InGon ? "mgon" : "arcseconds";

    /// <summary>A small angle as a number of <see cref="SmallUnit"/>.</summary>
    public double Small(double arcsec) => InGon ? arcsec / ArcsecondsPerMilligon : arcsec;

    public string? Value(string quantity, Estimate? value) =>
        value is null ? null : value.TotalSigmaArcsec > NauticalArcsec ? Rough(quantity, value.Degrees) : Value(quantity, value.Degrees);

    /// <param name="quantity">See <see cref="Quantities"/>.</param>
    public string Value(string quantity, double degrees) => InGon ? Gon(quantity, degrees, 6) : Figures.Value(quantity, degrees);

    /// <summary>To a tenth of a minute.</summary>
    public string Rough(string quantity, double degrees) => quantity switch
    {
        _ when InGon => Gon(quantity, degrees, 3),
        Quantities.Latitude => Minutes.Declination(degrees),
        Quantities.Longitude => Minutes.Longitude(FromDegrees(degrees).Signed().Degrees),
        Quantities.Compass => Figures.Value(quantity, degrees),
        _ => Minutes.Direction(degrees),
    };

    public string? Direction(double? degrees) => degrees is { } value ? Value("", value) : null;

    public string? RoughDirection(double? degrees) => degrees is { } value ? Rough("", value) : null;

    public string? RoughSigned(double? degrees) =>
        degrees is not { } value ? null : InGon ? $"{value / DegreesPerGon:0.000} gon" : Minutes.Signed(value);

    public string? Size(double? arcsec) =>
        arcsec is not { } value ? null : InGon ? $"{Math.Abs(Small(value)):0.00} mgon" : AngleFormat.Size(FromArcseconds(value));

    public string? Error(double? arcsec) => arcsec is null ? null : $"±{Size(arcsec)}";

    public string? Difference(double? arcsec, int decimals = 2) =>
        arcsec is not { } value ? null
        : InGon ? $"{Math.Round(Small(value), decimals + 1).ToString(Signed(decimals + 1))} mgon"
        : Math.Abs(value) >= 600 ? (value < 0 ? "−" : "+") + AngleFormat.Sexagesimal(FromArcseconds(Math.Abs(value)), 1)
        : Math.Round(value, decimals).ToString(Signed(decimals)) + "″";

    /// <summary>A step of a sight's working, which comes written in degrees. A time passes unchanged.</summary>
    public string Step(string written) => InGon && written.EndsWith('″') && AngleText.Parse(written).Degrees / DegreesPerGon is var gon
        ? $"{gon.ToString(written is ['+' or '-', ..] ? Signed(6) : "F6")} gon"
        : written;

    private static string Signed(int decimals) => string.Format("+0.{0};−0.{0};0.{0}", new string('0', decimals));

    private static string Gon(string quantity, double degrees, int decimals)
    {
        double Rounded(Angle angle) => Math.Round(angle.Degrees / DegreesPerGon, decimals);
        var signed = Rounded(FromDegrees(degrees).Signed());
        var (gon, side) = quantity switch
        {
            Quantities.Latitude => (Math.Abs(signed), signed < 0 ? " S" : " N"),
            Quantities.Longitude or Quantities.LocalTime => (Math.Abs(signed), signed < 0 ? " W" : " E"),
            Quantities.Compass => (signed, ""),
            _ => (Rounded(FromDegrees(degrees).Positive()) % 400, ""),
        };
        return $"{gon.ToString($"F{decimals}")} gon{side}";
    }
}
