namespace AstroLedger.Reduction;

/// <summary>Every method that the program can reduce.</summary>
//-> KnownMethods
public static class Methods
{
    /// <summary>In the order of <see cref="MethodNames.All"/>.</summary>
    internal static IReadOnlyList<Method> All { get; } =
    [
        new LatitudeMethod(),
        new LongitudeMethod(),
        new LongitudeByEqualAltitudes(),
        new PositionMethod(),
        new PublishedValues(),
        new AzimuthByAltitude(),
        new AzimuthByEqualAltitudes(),
        new AzimuthByHourAngle(),
        new CompassMethod(),
        new Elongation(),
    ];

    public static IEnumerable<string> AllNames => MethodNames.All;

    /// <summary>The columns of the angles that a method needs, such as <c>horizontal</c>.</summary>
    public static string[] AnglesOf(string name) => [.. Named(name).Columns];

    internal static Method Named(string name)
    {
        var properName = MethodNames.Parse(name);
        return All.First(method => method.Name == properName);
    }

    /// <summary>The method that a book's header names, or null if it names none.</summary>
    internal static Method? NamedIn(FieldBook book) => book.Text(Fields.Method) is { } name ? Named(name) : null;
}
