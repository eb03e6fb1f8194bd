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
    internal const string Else = ", else ";

    /// <summary>In the order in which an explanation replaces them. Corrections go one by one, before the position.</summary>
    public static IReadOnlyList<Part> All { get; } =
    [
        .. ModelChoice.All.Select(Of).Concat(FileKind.All.SelectMany(kind => kind.Parts)).Concat(Switches())
            .OrderBy(part => Causes.PlaceOf(part.Cause)),
    ];

    public bool Differs(ConstantsParts from, ConstantsParts to) => Content(from) != Content(to);

    /// <summary>What takes the place of what, by the first that each names.</summary>
    internal string DescribeChange(ConstantsParts from, ConstantsParts to)
    {
        var (was, now) = (Describe(from).Split(Else), Describe(to).Split(Else));
        var (gone, come) = (was.Except(now).FirstOrDefault() ?? was[0], now.Except(was).FirstOrDefault() ?? now[0]);
        return gone == come ? "other files" : $"{gone} → {come}";
    }

    internal static string Hashes(IEnumerable<SourceFile> files) => string.Join(' ', files.Select(file => file.Sha256));

    internal static string Listed(IEnumerable<SourceFile> files) =>
        string.Join(Else, files.Select(file => Path.GetFileName(file.Name)).DefaultIfEmpty("none"));

    private static Part Of(ModelChoice choice) => new(
        choice.Name,
        choice.Cause,
        parts => parts.Choices.GetValueOrDefault(choice.Name),
        parts => choice.Describe(choice.In(parts)),
        (parts, to) => choice.With(parts, choice.In(to)));

    private static Part[] Switches() =>
    [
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
}
