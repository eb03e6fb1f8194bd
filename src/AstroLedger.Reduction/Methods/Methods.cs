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

    /// <summary>The columns of the angles that a method needs: <c>horizontal</c>, <c>vertical</c> or <c>bearing</c>.</summary>
    public static string[] AnglesOf(string name) => [.. Named(name).Columns];

    /// <summary>A hyphen may stand for a space, as it does on a command line.</summary>
    internal static Method Named(string name) =>
        All.FirstOrDefault(method => method.Name == name)
        ?? All.FirstOrDefault(method => Names.Same(method.Name.Replace('-', ' '), name.Replace('-', ' ')))
        ?? throw new RefusalException($"is not one of: {string.Join(", ", AllNames)}");
}
