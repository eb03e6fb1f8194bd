namespace AstroLedger.Sky;

/// <summary>How far the air lifts a body, for light of 0.574 µm.</summary>
public sealed class RefractionModel
{
    private readonly Func<Weather, Site, Func<Angle, Angle>> formula;

    private RefractionModel(string name, string description, Func<Weather, Site, Func<Angle, Angle>> formula) =>
        (Name, Description, this.formula) = (name, description, formula);

    public static RefractionModel RayTrace { get; } = new(
        "ray-trace",
        "integration through a model atmosphere (Hohenkerk and Sinclair 1985)",
        (weather, site) => new Atmosphere(weather, site).Bending);

    public static IReadOnlyList<RefractionModel> All { get; } =
    [
        RayTrace,
        new("bennett", "Bennett's formula (1982), as in the Nautical Almanac", (weather, _) => z => Bennett(z, weather)),
        new(
            "two-term",
            "58.294″ tan z − 0.0668″ tan³ z at 10 °C and 760 mmHg, as in the old tables; good to 75°",
            (weather, _) => z => TwoTerm(z, weather)),
        new("none", "no refraction", (_, _) => None),
    ];

    public string Name { get; }

    public string Description { get; }

    public Air In(Weather weather, Site site) => new(weather, weather.Hectopascals > 0 ? formula(weather, site) : None);

    private static Angle None(Angle z) => Angle.Zero;

    private static Angle Bennett(Angle z, Weather weather)
    {
        var altitude = Math.Max(90 - z.Degrees, -1.5);
        var arcminutes = Math.Max(0, 1 / Angle.Tan(Angle.FromDegrees(altitude + 7.31 / (altitude + 4.4))));
        return Angle.FromArcminutes(arcminutes * weather.Hectopascals / 1010 * 283.15 / weather.Kelvin);
    }

    private static Angle TwoTerm(Angle z, Weather weather)
    {
        var tan = Angle.Tan(Angle.FromDegrees(Math.Min(z.Degrees, 86)));
        return Angle.FromArcseconds((58.294 - 0.0668 * tan * tan) * tan * weather.Hectopascals / 1013.25 * 283.15 / weather.Kelvin);
    }
}
