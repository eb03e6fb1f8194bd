[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.EphemerisFiles))]

namespace AstroLedger.Reduction;

internal sealed class EphemerisFiles() : FileKind<Ephemeris>("ephemeris", "ephemeris", "A JPL SPK file (.bsp).")
{
    public override bool IsPublished => true;

    internal override IEnumerable<Part> Parts =>
    [
        new(
            Name,
            Causes.Ephemeris,
            parts => (parts.UsesAlmanac ? "almanac " : "") + Part.Hashes(parts.Ephemerides),
            parts => (parts.UsesAlmanac ? "the book's almanac" + Part.Else : "") + Part.Listed(parts.Ephemerides),
            (parts, to) => parts with { Ephemerides = to.Ephemerides, UsesAlmanac = to.UsesAlmanac }),
    ];

    public override void RequireSound(ConstantsParts parts, ConstantsParts basis)
    {
        foreach (var file in parts.Ephemerides.Except(basis.Ephemerides))
        {
            Of(file).RequireSound();
        }
    }

    /// <summary>The hashes of those that serve for any of the days.</summary>
    public IEnumerable<string> Serving(DaySpan days, ConstantsParts parts)
    {
        foreach (var file in parts.Ephemerides)
        {
            var span = Of(file).Span;
            if (span.Overlaps(days))
            {
                yield return file.Sha256;
            }

            if (span.Contains(days))
            {
                yield break;
            }
        }
    }

    internal override IReadOnlyList<SourceFile> In(ConstantsParts parts) => parts.Ephemerides;

    internal override SkyModel ApplyTo(SkyModel sky, ConstantsParts parts) => sky with { Ephemerides = Later(parts) };

    private protected override Ephemeris Read(DataFile file) => new(file);

    private protected override DaySpan? SpanOf(SourceFile file) => Of(file).Span;

    private protected override ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        parts with { Ephemerides = files };
}
