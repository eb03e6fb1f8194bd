namespace AstroLedger.Sky.Bodies;

/// <summary>Something in the sky that can be observed.</summary>
public abstract record Body(string Name);

/// <summary>The Sun, the Moon or a planet.</summary>
/// <remarks>A planet stands for its system's barycentre, which is under 0.1″ from the centre of its disc.</remarks>
/// <param name="Code">Its number in JPL's files.</param>
public sealed record SolarSystemBody(string Name, int Code, double RadiusKm) : Body(Name)
{
    public static SolarSystemBody Sun { get; } = new("Sun", Code: 10, RadiusKm: 696_000);

    public static SolarSystemBody Moon { get; } = new("Moon", Code: 301, RadiusKm: 1737.4);

    public static SolarSystemBody Venus { get; } = new("Venus", Code: 2, RadiusKm: 6051.8);

    public static IReadOnlyList<SolarSystemBody> All { get; } =
    [
        Sun,
        Moon,
        Venus,
        new("Mars", Code: 4, RadiusKm: 3396.19),
        new("Jupiter", Code: 5, RadiusKm: 71_492),
        new("Saturn", Code: 6, RadiusKm: 60_268),
    ];
}
