namespace AstroLedger.Reduction;

internal sealed record Method(string Name);

internal static class Methods
{
    public static IReadOnlyList<Method> All { get; } = [.. "latitude|longitude|longitude by equal altitudes|position|azimuth by hour angle|azimuth by altitude|azimuth by equal altitudes|elongation|compass".Split('|').Select(name => new Method(name))];

    public static Method Named(string name) =>
        All.FirstOrDefault(method => Names.Same(method.Name, name))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", All.Select(method => method.Name))}");
}
