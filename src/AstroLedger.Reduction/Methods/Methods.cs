namespace AstroLedger.Reduction;

public static class Methods
{
    /// <summary>Those that find a position, then those that find a direction.</summary>
    internal static IReadOnlyList<Method> All { get; } =
    [
        .. OffersAttribute.All<Method>()
            .OrderBy(method => method is AzimuthMethod or { GivesLatitude: false, GivesLongitude: false } ? 1 : 0)
            .ThenBy(method => method.Name, StringComparer.Ordinal),
    ];

    public static IEnumerable<string> AllNames => All.Select(method => method.Name);

    internal static Method Named(string name) =>
        All.FirstOrDefault(method => method.Name == name)
        ?? All.FirstOrDefault(method => Names.Same(method.Name, name))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", AllNames)}");
}
