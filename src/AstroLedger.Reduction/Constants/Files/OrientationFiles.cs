[assembly: AstroLedger.Reduction.Offers(typeof(AstroLedger.Reduction.OrientationFiles))]

namespace AstroLedger.Reduction;

/// <summary>One series gives two parts: the pole and, with the leap seconds and ΔT, UT1.</summary>
internal sealed class OrientationFiles()
    : FileKind<IersSeries>("earth-orientation", "eop", "Earth orientation from IERS: C04 or finals2000A.")
{
    public override bool IsPublished => true;

    internal override IEnumerable<Part> Parts =>
    [
        new(
            "ut1",
            Causes.Ut1,
            parts => (parts.AppliesUt1 ? "applied " : "ignored ")
                + Part.Hashes([.. parts.EarthOrientation, parts.LeapSeconds, .. parts.DeltaT]),
            parts => parts.AppliesUt1 ? Part.Listed([.. parts.EarthOrientation, .. parts.DeltaT]) : "the clock taken as UT1",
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
            parts => parts.AppliesPolarMotion ? $"applied {Part.Hashes(parts.EarthOrientation)}" : "ignored",
            parts => parts.AppliesPolarMotion ? Part.Listed(parts.EarthOrientation) : "not applied",
            (parts, to) => parts with { AppliesPolarMotion = to.AppliesPolarMotion }),
    ];

    public EarthOrientation EarthOf(ConstantsParts parts) =>
        new(Later(parts), new LeapSecondFiles().Later(parts.LeapSeconds), new DeltaTFiles().Later(parts));

    public override string Describe(SourceFile file) =>
        base.Describe(file) + (Of(file).FirstPredicted is { } day ? $", predicted from {Days.Text(day)}" : "");

    public override void RequireSound(ConstantsParts parts, ConstantsParts basis)
    {
        var (last, known) = (new LeapSecondFiles().Of(parts.LeapSeconds).LastStep, new LeapSecondFiles().Of(basis.LeapSeconds).LastStep);
        if (last < known)
        {
            throw new RefusalException(
                $"{parts.LeapSeconds.Name}: it is cut short or out of date: it lacks the leap second before {Days.Text(known)}.");
        }

        foreach (var file in parts.EarthOrientation.Except(parts.LeapSeconds == basis.LeapSeconds ? basis.EarthOrientation : []))
        {
            RequireSameLeapSeconds(file, parts);
        }
    }

    internal override IReadOnlyList<SourceFile> In(ConstantsParts parts) => parts.EarthOrientation;

    private protected override IersSeries Read(DataFile file) => IersSeries.Read(file);

    private protected override DaySpan? SpanOf(SourceFile file) => Of(file).Span;

    private protected override ConstantsParts Replace(ConstantsParts parts, IReadOnlyList<SourceFile> files) =>
        parts with { EarthOrientation = files };

    /// <summary>ΔT runs smoothly. It jumps by a second where a series has a leap second that the table lacks, or the reverse.</summary>
    private void RequireSameLeapSeconds(SourceFile file, ConstantsParts parts)
    {
        var (earth, span) = (EarthOf(parts with { EarthOrientation = [file], DeltaT = [] }), Of(file).Span);
        for (var day = (int)span.First; day < span.Last; day++)
        {
            var (morning, evening) = (earth.At(new UtcInstant(day, 0)), earth.At(new UtcInstant(day, Days.Seconds - 1)));
            if (Math.Abs(evening.DeltaTSeconds - morning.DeltaTSeconds) > 0.5)
            {
                throw new RefusalException(
                    $"{file.Name} and {parts.LeapSeconds.Name} disagree on whether {Days.Text(day)} ended with a leap second. "
                    + "Give Earth orientation and leap seconds of the same date.");
            }
        }
    }
}
