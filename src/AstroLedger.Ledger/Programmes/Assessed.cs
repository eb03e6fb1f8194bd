namespace AstroLedger.Ledger;

/// <summary>A programme's value as an event holds it, in microarcseconds.</summary>
/// <param name="TotalSigma">With the errors that scatter cannot show.</param>
public sealed record ExactValue(string Quantity, long Value, long? Sigma, long TotalSigma, int Sets)
{
    internal static ExactValue? Of(QuantityAssessment one) => one.Degrees is { } degrees
        ? new(one.Quantity, Exact(degrees * 3600), one.SigmaArcsec is { } sigma
            ? Exact(sigma)
            : null, Exact(one.TotalSigmaArcsec), one.Counted)
        : null;

    internal Angle Angle() => Sky.Angle.FromArcseconds(Value / 1e6);

    private static long Exact(double arcsec) => (long)Math.Round(arcsec * 1e6);
}

/// <summary>An <see cref="Assessment"/> in short: what a reviewer answers for, and what a list shows.</summary>
/// <param name="Result">The number of the station's result; 0 before the first.</param>
/// <param name="Sessions">The programme's own, as that result had them.</param>
/// <param name="Satisfied">How many of the requirements are met or waived.</param>
public sealed record Assessed(
    int Result,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<ExactValue> Values,
    int Satisfied,
    int Requirements,
    IReadOnlyList<string> Missing,
    Hands Hands)
{
    internal static async Task<Assessed> OfAsync(IQuerySession db, Programme programme, Assessment assessment) => new(
        assessment.Kept?.Number ?? 0,
        [.. (assessment.Kept?.Inputs.Sessions ?? []).Where(session => programme.Sessions.Contains(session.Stream))],
        [.. assessment.Quantities.Select(ExactValue.Of).OfType<ExactValue>()],
        assessment.Requirements.Count(one => one.Met || one.Waived),
        assessment.Requirements.Count,
        assessment.Missing,
        await Hands.OnAsync(db, programme));
}
