namespace AstroLedger.Reduction.Books;

/// <summary>A unit in which a measure may be written.</summary>
/// <param name="ToStored">Converts a number in this unit to the unit that is stored.</param>
/// <param name="Spellings">The standard one comes first. An empty one lets the unit be left out.</param>
internal sealed record Unit(Func<decimal, decimal> ToStored, params string[] Spellings);

/// <summary>The units of each kind of measure. The first of each list is the one that is stored.</summary>
internal static class Units
{
    public static Unit[] None => [new(number => number, "")];

    public static Unit[] Percent => [new(percent => percent, "%")];

    public static Unit[] Length =>
    [
        new(metres => metres, "m"),
        new(kilometres => kilometres * 1000, "km"),
        new(centimetres => centimetres / 100, "cm"),
        new(millimetres => millimetres / 1000, "mm"),
        new(feet => feet * 0.3048m, "ft"),
        new(miles => miles * 1852, "nmi", "nm"),
    ];

    /// <summary>A height with no unit is in metres.</summary>
    public static Unit[] Height => [.. Length, .. None];

    public static Unit[] NauticalMiles => [new(miles => miles, "nmi", "nm", "")];

    public static Unit[] Knots =>
    [
        new(knots => knots, "kn", "kt", "kts", "knots"),
        new(kilometresPerHour => kilometresPerHour / 1.852m, "km/h"),
        new(metresPerSecond => metresPerSecond * 3.6m / 1.852m, "m/s"),
    ];

    public static Unit[] Celsius =>
    [
        new(celsius => celsius, "C"),
        new(fahrenheit => (fahrenheit - 32) / 1.8m, "F"),
        new(reaumur => reaumur * 1.25m, "Ré", "Re", "R", "Réaumur", "Reaumur"),
    ];

    public static Unit[] Hectopascals =>
    [
        new(hectopascals => hectopascals, "hPa", "mbar", "mb"),
        new(millimetres => millimetres * 1.333224m, "mmHg", "mm"),
        new(inches => inches * 33.86389m, "inHg", "in", "inches"),
        new(kilopascals => kilopascals * 10, "kPa"),
    ];
}
