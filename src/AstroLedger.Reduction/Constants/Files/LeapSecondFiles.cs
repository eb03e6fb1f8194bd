[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.LeapSecondFiles))]

namespace AstroLedger.Reduction;

/// <summary>It is checked, hashed and applied with the <see cref="OrientationFiles"/>.</summary>
internal sealed class LeapSecondFiles() : FileKind<LeapSeconds>("leap-seconds", "leap-seconds", "Leap_Second.dat from IERS.")
{
    internal override IEnumerable<Part> Parts => [];

    public override string Describe(SourceFile file) => $"last step on {Days.Text(Of(file).LastStep)}";

    internal override IReadOnlyList<SourceFile> In(ConstantsParts parts) => [parts.LeapSeconds];

    private protected override LeapSeconds Read(DataFile file) => LeapSeconds.Read(file);

    private protected override ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        parts with { LeapSeconds = files[0] };
}
