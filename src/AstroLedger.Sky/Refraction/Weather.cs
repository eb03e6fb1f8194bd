namespace AstroLedger.Sky.Refraction;

/// <summary>The air at the instrument. A pressure of zero means no refraction.</summary>
/// <param name="Humidity">Relative, from 0 to 1.</param>
public readonly record struct Weather(double Celsius, double Hectopascals, double Humidity)
{
    /// <summary>In the ICAO standard atmosphere, the air is colder by this part of 288.15 K for each metre.</summary>
    private const double CoolingPerMetre = 0.0065 / 288.15;

    /// <summary>Its pressure goes as this power of its temperature.</summary>
    private const double PressureExponent = 5.25588;

    /// <summary>What is assumed at sea level where nothing was read.</summary>
    public static Weather Standard => new(10, 1010, 0);

    internal double Kelvin => Celsius + 273.15;

    /// <summary>The pressure at a height of up to 11 km, as a part of that at sea level.</summary>
    public static double PressureRatioAt(double heightMetres) =>
        Math.Pow(1 - CoolingPerMetre * heightMetres, PressureExponent);

    /// <summary>What is assumed at a height where nothing was read.</summary>
    public static Weather StandardAt(double heightMetres) =>
        Standard with { Hectopascals = Standard.Hectopascals * PressureRatioAt(heightMetres) };
}
