using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Sky.Refraction;

/// <summary>The refractive index n at some distance r from the Earth's centre, and its change dn/dr a metre.</summary>
internal readonly record struct RefractiveIndex(double Value, double Slope);

/// <summary>
/// The model atmosphere of the Explanatory Supplement (1992, §3.281): the temperature falls 6.5 K a kilometre to the
/// tropopause at 11 km, and is constant above it. Real air departs from any model by minutes of arc at the horizon.
/// </summary>
/// <remarks>A radius is a distance from the Earth's centre, in metres.</remarks>
internal sealed class Atmosphere
{
    public const double EarthRadius = 6_378_120;
    public const double TropopauseRadius = EarthRadius + 11_000;

    private const double HighestSiteMetres = 10_900;
    private const double LapseKelvinPerMetre = 0.0065;
    private const double GasConstant = 8314.32;
    private const double DryAirMolarMass = 28.9644;
    private const double VapourMolarMass = 18.0152;

    /// <summary>The pressure of water vapour goes as this power of the temperature.</summary>
    private const double VapourExponent = 18.36;

    private const double SquaredWavelengthMicrons = 0.574 * 0.574;

    /// <summary>(n − 1) T / P of dry air, in K/hPa (IAG 1999).</summary>
    private const double DryRefractivity =
        (287.6155 + (1.62887 + 0.01360 / SquaredWavelengthMicrons) / SquaredWavelengthMicrons) * 273.15e-6 / 1013.25;

    private const double VapourRefractivity = 11.2684e-6;

    private readonly double groundKelvin;

    /// <summary>The pressure of dry air goes as this power of the temperature.</summary>
    private readonly double dryExponent;

    private readonly double dryCoefficient;
    private readonly double wetCoefficient;
    private readonly double refractivityAtTropopause;
    private readonly double inverseScaleHeight;

    public Atmosphere(Weather weather, Site site)
    {
        GroundRadius = EarthRadius + Math.Min(site.HeightMetres, HighestSiteMetres);
        groundKelvin = weather.Kelvin;
        var gravity = 9.784 * (1 - 0.0026 * Angle.Cos(2 * site.Latitude) - 2.8e-7 * site.HeightMetres);
        dryExponent = gravity * DryAirMolarMass / (GasConstant * LapseKelvinPerMetre);

        // Vapour is lighter than dry air, so moist air thins more slowly with height.
        var vapourHectopascals = VapourPressure(weather);
        var buoyancyHectopascals =
            vapourHectopascals * (1 - VapourMolarMass / DryAirMolarMass) * dryExponent / (VapourExponent - dryExponent);
        dryCoefficient = DryRefractivity * (weather.Hectopascals + buoyancyHectopascals) / groundKelvin;
        wetCoefficient =
            (DryRefractivity * buoyancyHectopascals + VapourRefractivity * vapourHectopascals) / groundKelvin;

        var tropopauseKelvin = groundKelvin - LapseKelvinPerMetre * (TropopauseRadius - GroundRadius);
        refractivityAtTropopause = InTroposphere(TropopauseRadius).Value - 1;
        inverseScaleHeight = gravity * DryAirMolarMass / (GasConstant * tropopauseKelvin);
    }

    public double GroundRadius { get; }

    public RefractiveIndex InTroposphere(double radius)
    {
        var temperatureRatio = 1 - LapseKelvinPerMetre * (radius - GroundRadius) / groundKelvin;
        var logRatio = Math.Log(temperatureRatio);
        var dry = dryCoefficient * Math.Exp((dryExponent - 2) * logRatio);
        var wet = wetCoefficient == 0 ? 0 : wetCoefficient * Math.Exp((VapourExponent - 2) * logRatio);
        return new RefractiveIndex(
            Value: 1 + (dry - wet) * temperatureRatio,
            Slope: -LapseKelvinPerMetre / groundKelvin * ((dryExponent - 1) * dry - (VapourExponent - 1) * wet));
    }

    public RefractiveIndex InStratosphere(double radius)
    {
        var refractivity = refractivityAtTropopause * Math.Exp(-inverseScaleHeight * (radius - TropopauseRadius));
        return new RefractiveIndex(Value: 1 + refractivity, Slope: -inverseScaleHeight * refractivity);
    }

    /// <summary>In hPa, from Gill's formula (1982) for saturation.</summary>
    private static double VapourPressure(Weather weather)
    {
        var (celsius, pressure, humidity) = weather;
        var overPureWater = Math.Pow(10, (0.7859 + 0.03477 * celsius) / (1 + 0.00412 * celsius));
        var saturated = overPureWater * (1 + pressure * (4.5e-6 + 6e-10 * celsius * celsius));
        return humidity * saturated / (1 - (1 - humidity) * saturated / pressure);
    }
}
