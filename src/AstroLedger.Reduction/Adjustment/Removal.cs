namespace AstroLedger.Reduction.Adjustment;

/// <summary>A suspect that the blunder test took out, with what was known at that moment.</summary>
/// <param name="Rivals">The other suspects that the same misfit showed in.</param>
internal sealed record Removal(ScoredSuspect Scored, List<ScoredSuspect> Rivals)
{
    public Suspect Suspect => Scored.Suspect;

    /// <summary>Whether the rest are enough to judge it by their scatter.</summary>
    public bool HasEnoughValues { get; init; }

    /// <summary>Whether the rest are enough to overrule it, should its error be gross.</summary>
    public bool HasWitnesses { get; init; }

    /// <summary>Whether an expectation that was broken holds without it.</summary>
    public bool MendsExpectation { get; init; }

    /// <summary>Whether it is as good an explanation that the reading is right and the expectation wrong.</summary>
    public bool MayBeTheInstrument { get; init; }
}
