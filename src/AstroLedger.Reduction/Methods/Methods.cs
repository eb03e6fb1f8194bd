namespace AstroLedger.Reduction;

public static class Methods
{
    internal static IReadOnlyList<Method> All { get; } =
        [.. OffersAttribute.All<Method>().OrderBy(method => method.Name, StringComparer.Ordinal)];

    public static IEnumerable<string> AllNames => All.Select(method => method.Name);

    internal static Method Named(string name) =>
        All.FirstOrDefault(method => Names.Same(method.Name, name))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", AllNames)}");
}
