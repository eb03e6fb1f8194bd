using System.Text.Json.Serialization;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>An <see cref="Assessment"/> in short: what a reviewer answers for, and what a list shows.</summary>
/// <param name="Result">The number of the station's result; 0 before the first.</param>
/// <param name="Sessions">The programme's own, as that result had them.</param>
/// <param name="Satisfied">How many of the requirements are met or waived.</param>
/// <param name="Contributors">Who made those sessions.</param>
public sealed record AssessmentSummary(
    int Result,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<ExactValue> Values,
    int Satisfied,
    int Requirements,
    IReadOnlyList<string> Missing,
    [property: JsonPropertyName("hands")] Contributors Contributors)
{
    internal static AssessmentSummary Summarise(Assessment assessment, Contributors contributors)
    {
        var reduced = assessment.Kept?.Inputs.Sessions ?? [];
        var own = reduced.IntersectBy(assessment.Cards.Select(card => card.Id), session => session.Stream);
        return new AssessmentSummary(
            Result: assessment.Kept?.Number ?? 0,
            Sessions: [.. own],
            Values: [.. assessment.Quantities.Select(ExactValue.Round).OfType<ExactValue>()],
            Satisfied: assessment.Requirements.Count(requirement => !requirement.IsOutstanding()),
            Requirements: assessment.Requirements.Count,
            assessment.Missing,
            contributors);
    }

    /// <remarks>Contributors are not compared: a reading in an open session adds one, and changes no value.</remarks>
    internal bool StillHolds(Assessment present) => StoredJson.AreSame(this, Summarise(present, Contributors));
}
