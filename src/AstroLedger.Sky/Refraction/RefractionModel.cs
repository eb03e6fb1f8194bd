namespace AstroLedger.Sky;

/// <summary>How far the air lifts a body, for light of 0.574 µm.</summary>
public sealed class RefractionModel
{
    /// <summary>No line of sight from a ship or a mountain dips further; below it the refraction is held constant.</summary>
    private static readonly Angle Lowest = Angle.FromDegrees(93);

    private readonly Func<Angle, Weather, Site, Angle> formula;

    private RefractionModel(string name, string description, Func<Angle, Weather, Site, Angle> formula) =>
        (Name, Description, this.formula) = (name, description, formula);

    public static RefractionModel RayTrace { get; } = new(
        "ray-trace",
        "integration through a model atmosphere (Hohenkerk and Sinclair 1985)",
        (z, weather, site) => new Atmosphere(weather, site).Bending(z));

    public static IReadOnlyList<RefractionModel> All { get; } =
    [
        RayTrace,
        new("bennett", "Bennett's formula (1982), as in the Nautical Almanac", Bennett),
        new("two-term", "58.294″ tan z − 0.0668″ tan³ z at 10 °C and 760 mmHg, as in the old tables; good to 75°", TwoTerm),
        new("none", "no refraction", (_, _, _) => Angle.Zero),
    ];

    public string Name { get; }

    public string Description { get; }

    /// <summary>The refraction of a body that is seen at a zenith distance: true = observed + refraction.</summary>
    public Angle AtObserved(Angle zenithDistance, Weather weather, Site site) =>
        weather.Hectopascals <= 0 || zenithDistance.Radians < 1e-9
            ? Angle.Zero
            : formula(zenithDistance > Lowest ? Lowest : zenithDistance, weather, site);

    /// <summary>The zenith distance at which a body is seen, from its airless one.</summary>
    public Angle Observed(Angle airless, Weather weather, Site site)
    {
        // The secant method, from the airless value and that value less its refraction.
        var (before, missBefore) = (airless, AtObserved(airless, weather, site));
        var z = airless - missBefore;
        for (var round = 0; round < 20 && Math.Abs((z - before).Arcseconds) > 1e-3; round++)
        {
            var miss = z + AtObserved(z, weather, site) - airless;
            (z, before, missBefore) = (z - miss * ((z - before) / (miss - missBefore)), z, miss);
        }

        return z;
    }

    private static Angle Bennett(Angle z, Weather weather, Site site)
    {
        var altitude = Math.Max(90 - z.Degrees, -1.5);
        var arcminutes = Math.Max(0, 1 / Angle.Tan(Angle.FromDegrees(altitude + 7.31 / (altitude + 4.4))));
        return Angle.FromArcminutes(arcminutes * weather.Hectopascals / 1010 * 283.15 / weather.Kelvin);
    }

    private static Angle TwoTerm(Angle z, Weather weather, Site site)
    {
        var tan = Angle.Tan(Angle.FromDegrees(Math.Min(z.Degrees, 86)));
        return Angle.FromArcseconds((58.294 - 0.0668 * tan * tan) * tan * weather.Hectopascals / 1013.25 * 283.15 / weather.Kelvin);
    }
}
