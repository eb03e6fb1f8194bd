namespace AstroLedger.Reduction;

/// <summary>One part of a set of constants, which can be described, compared and replaced by itself.</summary>
/// <param name="Cause">One of <see cref="Causes"/>.</param>
/// <param name="Content">In a fixed spelling. Stored hashes rest on it and on the name, so neither may ever change.</param>
/// <param name="Replace">Gives the first set this part of the second.</param>
public sealed record Part(
    string Name,
    string Cause,
    Func<ConstantsParts, string?> Content,
    Func<ConstantsParts, string> Describe,
    Func<ConstantsParts, ConstantsParts, ConstantsParts> Replace)
{
    private const string Else = ", else ";

    /// <summary>In the order in which an explanation replaces them. Corrections go one by one, before the position.</summary>
    public static IReadOnlyList<Part> All { get; } =
        [.. ModelChoice.All.Select(Of).Concat(FilesAndSwitches()).OrderBy(part => Causes.PlaceOf(part.Cause))];

    public bool Differs(ConstantsParts from, ConstantsParts to) => Content(from) != Content(to);

    /// <summary>What takes the place of what, by the first that each names.</summary>
    public string DescribeChange(ConstantsParts from, ConstantsParts to)
    {
        var (was, now) = (Describe(from).Split(Else), Describe(to).Split(Else));
        var (gone, come) = (was.Except(now).FirstOrDefault() ?? was[0], now.Except(was).FirstOrDefault() ?? now[0]);
        return gone == come ? "other files" : $"{gone} → {come}";
    }

    private static Part Of(ModelChoice choice) => new(
        choice.Name,
        choice.Cause,
        parts => parts.Choices.GetValueOrDefault(choice.Name),
        parts => choice.Describe(choice.In(parts)),
        (parts, to) => choice.With(parts, choice.In(to)));

    private static Part[] FilesAndSwitches() =>
    [
        new(
            "ephemeris",
            Causes.Ephemeris,
            parts => (parts.UsesAlmanac ? "almanac " : "") + Hashes(parts.Ephemerides),
            parts => (parts.UsesAlmanac ? "the book's almanac" + Else : "") + Listed(parts.Ephemerides),
            (parts, to) => parts with { Ephemerides = to.Ephemerides, UsesAlmanac = to.UsesAlmanac }),
        new(
            "catalogue",
            Causes.Catalogue,
            parts => Hashes(parts.Catalogues),
            parts => Listed(parts.Catalogues),
            (parts, to) => parts with { Catalogues = to.Catalogues }),
        new(
            "ut1",
            Causes.Ut1,
            parts =>
                $"{(parts.AppliesUt1 ? "applied" : "ignored")} {Hashes([.. parts.EarthOrientation, parts.LeapSeconds, .. parts.DeltaT])}",
            parts => parts.AppliesUt1 ? Listed([.. parts.EarthOrientation, .. parts.DeltaT]) : "the clock taken as UT1",
            (parts, to) => parts with
            {
                AppliesUt1 = to.AppliesUt1,
                EarthOrientation = to.EarthOrientation,
                LeapSeconds = to.LeapSeconds,
                DeltaT = to.DeltaT,
            }),
        new(
            "pole",
            Causes.Pole,
            parts => parts.AppliesPolarMotion ? $"applied {Hashes(parts.EarthOrientation)}" : "ignored",
            parts => parts.AppliesPolarMotion ? Listed(parts.EarthOrientation) : "not applied",
            (parts, to) => parts with { AppliesPolarMotion = to.AppliesPolarMotion }),
        new(
            "diurnal aberration",
            Causes.Aberration,
            parts => parts.AppliesDiurnalAberration ? "applied" : "ignored",
            parts => parts.AppliesDiurnalAberration ? "with diurnal" : "without diurnal",
            (parts, to) => parts with { AppliesDiurnalAberration = to.AppliesDiurnalAberration }),
        new(
            "position",
            Causes.Position,
            parts => parts.UsesHeaderPosition ? "header" : "occupation",
            parts => parts.UsesHeaderPosition ? "each book's header" : "the occupation's own",
            (parts, to) => parts with { UsesHeaderPosition = to.UsesHeaderPosition }),
    ];

    private static string Hashes(IEnumerable<SourceFile> files) => string.Join(' ', files.Select(file => file.Sha256));

    private static string Listed(IEnumerable<SourceFile> files) => string.Join(Else, files.Select(file => Path.GetFileName(file.Name)));
}
