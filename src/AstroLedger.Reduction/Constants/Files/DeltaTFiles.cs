[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.DeltaTFiles))]

namespace AstroLedger.Reduction;

/// <summary>They are hashed and applied with the <see cref="OrientationFiles"/>.</summary>
internal sealed class DeltaTFiles() : FileKind<DeltaTTable>("delta-t", "delta-t", "ΔT as CSV, in the columns of data/delta-t.csv.")
{
    internal override IEnumerable<Part> Parts => [];

    internal override IReadOnlyList<SourceFile> In(ConstantsParts parts) => parts.DeltaT;

    private protected override DeltaTTable Read(DataFile file) => DeltaTTable.Read(file);

    private protected override DaySpan? SpanOf(SourceFile file) => Of(file).Span;

    private protected override ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        parts with { DeltaT = files };
}
