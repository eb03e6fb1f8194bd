namespace AstroLedger.Reduction.Constants;

/// <summary>How one part of a set of constants is hashed, described, compared and replaced by itself.</summary>
/// <param name="name">Stored hashes rest on it, so it may never change.</param>
/// <param name="cause">What an explanation calls the part: one of <see cref="Causes"/>.</param>
public sealed class PartDefinition(string name, string cause)
{
    /// <summary>Stands in a description between a source and the one that is used where it does not reach.</summary>
    private const string FallbackSeparator = ", else ";

    /// <summary>In the order in which an explanation replaces them.</summary>
    public static IReadOnlyList<PartDefinition> All { get; } =
    [
        Ephemeris(),
        ForFiles(FileKind.OldCatalogues, Causes.Catalogue),
        ForChoice(ModelChoice.Precession, Causes.Precession),
        ForFiles(FileKind.Catalogues, Causes.Catalogue),
        ForFiles(FileKind.CrossIndexes, Causes.Catalogue),
        ForChoice(ModelChoice.StarErrors, Causes.Catalogue),
        Ut1(),
        Pole(),
        ForChoice(ModelChoice.Aberration, Causes.Aberration),
        DiurnalAberration(),
        ForChoice(ModelChoice.Refraction, Causes.Refraction),
        ForChoice(ModelChoice.SolarRadius, Causes.Radius),
        ForFiles(FileKind.Geoids, Causes.Geoid),
        ForChoice(ModelChoice.GeoidDatum, Causes.Geoid),
        ForChoice(ModelChoice.GeoidSigma, Causes.Geoid),
        Position(),
    ];

    public string Name { get; } = name;

    public string Cause { get; } = cause;

    /// <summary>A set's value of this part, in words.</summary>
    public required Func<ConstantsParts, string> Describe { get; init; }

    /// <summary>A set's value of this part, in a spelling that may never change: stored hashes rest on it.</summary>
    public required Func<ConstantsParts, string?> Content { get; init; }

    /// <summary>Gives the first set this part of the second.</summary>
    public required Func<ConstantsParts, ConstantsParts, ConstantsParts> Replace { get; init; }

    /// <summary>The parts that a description of a set lists. Those of a geoid are left out where it has none.</summary>
    public static IEnumerable<PartDefinition> ListedFor(ConstantsParts parts) =>
        All.Where(part => part.Cause != Causes.Geoid || FileKind.Geoids.FilesIn(parts).Count > 0);

    public bool Differs(ConstantsParts from, ConstantsParts to) => Content(from) != Content(to);

    /// <summary>Says which source replaces which, naming the first of each set that the other lacks.</summary>
    internal string DescribeChange(ConstantsParts from, ConstantsParts to)
    {
        var oldSources = Describe(from).Split(FallbackSeparator);
        var newSources = Describe(to).Split(FallbackSeparator);
        var removed = oldSources.Except(newSources).FirstOrDefault() ?? oldSources[0];
        var added = newSources.Except(oldSources).FirstOrDefault() ?? newSources[0];
        return removed == added ? "other files" : $"{removed} → {added}";
    }

    internal static string JoinHashes(IEnumerable<SourceFile> files) =>
        string.Join(' ', files.Select(file => file.Sha256));

    internal static PartDefinition ForFiles(FileKind kind, string cause) => new(kind.Name, cause)
    {
        Content = parts => JoinHashes(kind.FilesIn(parts)),
        Describe = parts => JoinNames(kind.FilesIn(parts)),
        Replace = (parts, source) => kind.ReplaceFiles(parts, kind.FilesIn(source)),
    };

    private static PartDefinition ForChoice(ModelChoice choice, string cause) => new(choice.Name, cause)
    {
        Content = parts => parts.Choices.GetValueOrDefault(choice.Name),
        Describe = choice.Describe,
        Replace = (parts, source) => choice.With(parts, choice.ValueIn(source)),
    };

    private static PartDefinition Ephemeris() => new("ephemeris", Causes.Ephemeris)
    {
        Content = parts => (parts.UsesAlmanac ? "almanac " : "") + JoinHashes(parts.Ephemerides),
        Describe = parts =>
            (parts.UsesAlmanac ? "the book's almanac" + FallbackSeparator : "") + JoinNames(parts.Ephemerides),
        Replace = (parts, source) => parts with { Ephemerides = source.Ephemerides, UsesAlmanac = source.UsesAlmanac },
    };

    private static PartDefinition Ut1() => new("ut1", Causes.Ut1)
    {
        Content = parts => (parts.AppliesUt1 ? "applied " : "ignored ")
            + JoinHashes([.. parts.EarthOrientation, parts.LeapSeconds, .. parts.DeltaT]),
        Describe = parts =>
            parts.AppliesUt1 ? JoinNames([.. parts.EarthOrientation, .. parts.DeltaT]) : "the clock taken as UT1",
        Replace = (parts, source) => parts with
        {
            AppliesUt1 = source.AppliesUt1,
            EarthOrientation = source.EarthOrientation,
            LeapSeconds = source.LeapSeconds,
            DeltaT = source.DeltaT,
        },
    };

    /// <remarks>The pole's files are those of UT1, and are replaced with that part.</remarks>
    private static PartDefinition Pole() => new("pole", Causes.Pole)
    {
        Content = parts => parts.AppliesPolarMotion ? $"applied {JoinHashes(parts.EarthOrientation)}" : "ignored",
        Describe = parts => parts.AppliesPolarMotion ? JoinNames(parts.EarthOrientation) : "not applied",
        Replace = (parts, source) => parts with { AppliesPolarMotion = source.AppliesPolarMotion },
    };

    private static PartDefinition DiurnalAberration() => new("diurnal aberration", Causes.Aberration)
    {
        Content = parts => parts.AppliesDiurnalAberration ? "applied" : "ignored",
        Describe = parts => parts.AppliesDiurnalAberration ? "with diurnal" : "without diurnal",
        Replace = (parts, source) => parts with { AppliesDiurnalAberration = source.AppliesDiurnalAberration },
    };

    private static PartDefinition Position() => new("position", Causes.Position)
    {
        Content = parts => parts.UsesHeaderPosition ? "header" : "occupation",
        Describe = parts => parts.UsesHeaderPosition ? "each book's header" : "the occupation's own",
        Replace = (parts, source) => parts with { UsesHeaderPosition = source.UsesHeaderPosition },
    };

    /// <remarks>A shipped file's name includes its folder below <c>data/</c>, which is of no interest here.</remarks>
    private static string JoinNames(IEnumerable<SourceFile> files) =>
        string.Join(FallbackSeparator, files.Select(file => file.Name.Split('/')[^1]).DefaultIfEmpty("none"));
}
