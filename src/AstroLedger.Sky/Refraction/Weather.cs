namespace AstroLedger.Sky.Refraction;

/// <summary>The air at the instrument. A pressure of zero means no refraction.</summary>
/// <param name="Humidity">Relative, from 0 to 1.</param>
public readonly record struct Weather(double Celsius, double Hectopascals, double Humidity)
{
    /// <summary>What is assumed where nothing was read.</summary>
    public static Weather Standard => new(10, 1010, 0);

    internal double Kelvin => Celsius + 273.15;
}
