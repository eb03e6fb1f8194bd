using static AstroLedger.Sky.Angle;

namespace AstroLedger.FieldBooks;

/// <summary>How a sheet spells its figures: all to 0.01″, so that a checker's sums come out.</summary>
internal static class SheetFigures
{
    /// <param name="quantity">See <see cref="Quantities"/>.</param>
    public static string? Value(string quantity, double? degrees) =>
        degrees is not { } value ? null : quantity == Quantities.Compass ? Shift(value * 3600) : Figures.Value(quantity, value);

    public static string Position(double latitudeDegrees, double longitudeDegrees) =>
        $"{Value(Quantities.Latitude, latitudeDegrees)}, {Value(Quantities.Longitude, longitudeDegrees)}";

    public static string Size(double arcsec) =>
        arcsec < 3600 ? $"{arcsec:0.00}″" : AngleFormat.Sexagesimal(FromArcseconds(arcsec), 2);

    public static string? Error(double? arcsec) => arcsec is { } size ? "±" + Size(size) : null;

    /// <summary>A correction or a difference, which always shows its sign.</summary>
    public static string? Shift(double? arcsec) => arcsec is { } value ? (value <= -0.005 ? "−" : "+") + Size(Math.Abs(value)) : null;

    public static string? Lapse(double? seconds) => seconds is { } value ? WithMinus(ClockText.Duration(value, 3)) : null;

    /// <summary>In print a hyphen is too easily missed.</summary>
    public static string WithMinus(string figure) => figure.StartsWith('-') ? "−" + figure[1..] : figure;

    public static string Lines(IEnumerable<int> lines) => Figures.Runs(lines, '–');
}
