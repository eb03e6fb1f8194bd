namespace AstroLedger.Reduction;

/// <summary>One part of a set of constants, which can be described, compared and replaced by itself.</summary>
/// <param name="Name">As a cause of <see cref="Causes"/>.</param>
/// <param name="Replace">Gives the first set this part of the second.</param>
public sealed record Part(string Name, Func<ConstantsParts, string> Describe, Func<ConstantsParts, ConstantsParts, ConstantsParts> Replace)
{
    private const string Else = ", else ";

    /// <summary>In the order in which an explanation replaces them. Corrections go one by one, before the position.</summary>
    public static IReadOnlyList<Part> All { get; } =
    [
        new(
            Causes.Ephemeris,
            parts => (parts.UsesAlmanac ? "the book's almanac" + Else : "") + Listed(parts.Ephemerides),
            (parts, to) => parts with { Ephemerides = to.Ephemerides, UsesAlmanac = to.UsesAlmanac }),
        new(Causes.Precession, parts => parts.Precession, (parts, to) => parts with { Precession = to.Precession }),
        new(Causes.Catalogue, parts => Listed(parts.Catalogues), (parts, to) => parts with { Catalogues = to.Catalogues }),
        new(
            Causes.Ut1,
            parts => parts.AppliesUt1 ? Listed([.. parts.EarthOrientation, .. parts.DeltaT]) : "the clock taken as UT1",
            (parts, to) => parts with
            {
                AppliesUt1 = to.AppliesUt1,
                EarthOrientation = to.EarthOrientation,
                LeapSeconds = to.LeapSeconds,
                DeltaT = to.DeltaT,
            }),
        new(
            Causes.Pole,
            parts => parts.AppliesPolarMotion ? Listed(parts.EarthOrientation) : "not applied",
            (parts, to) => parts with { AppliesPolarMotion = to.AppliesPolarMotion }),
        new(
            Causes.Aberration,
            parts => $"{parts.AberrationMicroarcsec / 1e6m}″, {(parts.AppliesDiurnalAberration ? "with" : "without")} diurnal",
            (parts, to) => parts with
            {
                AberrationMicroarcsec = to.AberrationMicroarcsec,
                AppliesDiurnalAberration = to.AppliesDiurnalAberration,
            }),
        new(Causes.Refraction, parts => parts.Refraction, (parts, to) => parts with { Refraction = to.Refraction }),
        new(
            Causes.Radius,
            parts => $"{parts.SolarRadiusMetres / 1e3m} km",
            (parts, to) => parts with { SolarRadiusMetres = to.SolarRadiusMetres }),
        new(
            Causes.Position,
            parts => parts.UsesHeaderPosition ? "each book's header" : "the occupation's own",
            (parts, to) => parts with { UsesHeaderPosition = to.UsesHeaderPosition }),
    ];

    public string ContentIn(ConstantsParts parts) => parts.Contents().First(part => part.Name == Name).Content;

    public bool Differs(ConstantsParts from, ConstantsParts to) => ContentIn(from) != ContentIn(to);

    /// <summary>What takes the place of what, by the first that each names.</summary>
    public string DescribeChange(ConstantsParts from, ConstantsParts to)
    {
        var (was, now) = (Describe(from).Split(Else), Describe(to).Split(Else));
        var (gone, come) = (was.Except(now).FirstOrDefault() ?? was[0], now.Except(was).FirstOrDefault() ?? now[0]);
        return gone == come ? "other files" : $"{gone} → {come}";
    }

    private static string Listed(IEnumerable<SourceFile> files) => string.Join(Else, files.Select(file => Path.GetFileName(file.Name)));
}
