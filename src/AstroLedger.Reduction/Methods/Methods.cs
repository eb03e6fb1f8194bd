namespace AstroLedger.Reduction;

public static class Methods
{
    internal static IReadOnlyList<Method> All { get; } =
    [
        new LatitudeMethod(), new LongitudeMethod(), new LongitudeByEqualAltitudes(), new PositionMethod(), new AzimuthByHourAngle(),
        new AzimuthByAltitude(), new AzimuthByEqualAltitudes(), new Elongation(), new CompassMethod(), new PublishedValues(),
    ];

    public static IEnumerable<string> AllNames => All.Select(method => method.Name);

    internal static Method Named(string name) =>
        All.FirstOrDefault(method => Names.Same(method.Name, name))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", AllNames)}");
}
