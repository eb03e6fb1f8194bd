using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Sky.Refraction;

/// <summary>How far the air lifts a body, for light of 0.574 µm.</summary>
public sealed class RefractionModel
{
    /// <summary>The 10 °C for which Bennett's formula and the old tables hold.</summary>
    private const double StandardKelvin = 283.15;

    private readonly Formula formula;

    private RefractionModel(string name, string description, Formula formula)
    {
        Name = name;
        Description = description;
        this.formula = formula;
    }

    /// <summary>Gives the refraction at a site in some weather, as a function of the zenith distance seen.</summary>
    private delegate Func<Angle, Angle> Formula(Weather weather, Site site);

    public static RefractionModel RayTrace { get; } = new(
        "ray-trace",
        "integration through a model atmosphere (Hohenkerk and Sinclair 1985)",
        (weather, site) => new RayTracer(new Atmosphere(weather, site)).Bending);

    public static IReadOnlyList<RefractionModel> All { get; } =
    [
        RayTrace,
        new(
            "bennett",
            "Bennett's formula (1982), as in the Nautical Almanac",
            (weather, _) => z => Bennett(z, weather)),
        new(
            "two-term",
            "58.294″ tan z − 0.0668″ tan³ z at 10 °C and 760 mmHg, as in the old tables; good to 75°",
            (weather, _) => z => TwoTerm(z, weather)),
        new("none", "no refraction", (_, _) => None),
    ];

    public string Name { get; }

    public string Description { get; }

    public Air In(Weather weather, Site site) =>
        new(weather, weather.Hectopascals > 0 ? formula(weather, site) : None);

    private static Angle None(Angle z) => Angle.Zero;

    private static Angle Bennett(Angle z, Weather weather)
    {
        const double lowestDegrees = -1.5;
        const double standardHectopascals = 1010;
        var altitude = Math.Max(90 - z.Degrees, lowestDegrees);
        var arcminutes = Math.Max(0, 1 / Angle.Tan(Angle.FromDegrees(altitude + 7.31 / (altitude + 4.4))));
        return Angle.FromArcminutes(arcminutes * RelativeDensity(weather, standardHectopascals));
    }

    private static Angle TwoTerm(Angle z, Weather weather)
    {
        const double farthestDegrees = 86;
        const double standardHectopascals = 1013.25;
        var tan = Angle.Tan(Angle.FromDegrees(Math.Min(z.Degrees, farthestDegrees)));
        var arcseconds = (58.294 - 0.0668 * tan * tan) * tan;
        return Angle.FromArcseconds(arcseconds * RelativeDensity(weather, standardHectopascals));
    }

    private static double RelativeDensity(Weather weather, double standardHectopascals) =>
        weather.Hectopascals / standardHectopascals * StandardKelvin / weather.Kelvin;
}
