namespace AstroLedger.Ledger;

/// <summary>A programme's value as an event holds it, in microarcseconds.</summary>
/// <param name="TotalSigma">With the errors that scatter cannot show.</param>
internal sealed record ExactValue(string Quantity, long Value, long? Sigma, long TotalSigma, int Sets)
{
    public static ExactValue? Of(QuantityAssessment one) => one.Degrees is { } degrees
        ? new(
            one.Quantity,
            Exact(degrees * 3600),
            one.SigmaArcsec is { } sigma ? Exact(sigma) : null,
            Exact(one.TotalSigmaArcsec),
            one.Counted)
        : null;

    public Angle Angle() => Sky.Angle.FromArcseconds(Value / 1e6);

    private static long Exact(double arcsec) => (long)Math.Round(arcsec * 1e6);
}

/// <summary>An <see cref="Assessment"/> in short: what a reviewer answers for, and what a list shows.</summary>
/// <param name="Result">The number of the station's result; 0 before the first.</param>
/// <param name="Sessions">The programme's own, as that result had them.</param>
/// <param name="Satisfied">How many of the requirements are met or waived.</param>
internal sealed record Assessed(
    int Result,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<ExactValue> Values,
    int Satisfied,
    int Requirements,
    IReadOnlyList<string> Missing,
    Hands Hands)
{
    public static Assessed Of(Assessment assessment, Hands hands) => new(
        assessment.Kept?.Number ?? 0,
        [.. (assessment.Kept?.Inputs.Sessions ?? []).IntersectBy(assessment.Cards.Select(card => card.Id), session => session.Stream)],
        [.. assessment.Quantities.Select(ExactValue.Of).OfType<ExactValue>()],
        assessment.Requirements.Count(one => one.Met || one.Waived),
        assessment.Requirements.Count,
        assessment.Missing,
        hands);

    /// <remarks>The hands are left out: a reading booked in an open session adds one, and calls for no new assessment.</remarks>
    public bool StillHolds(Assessment now) => LedgerStore.Same(this, Of(now, Hands));
}
