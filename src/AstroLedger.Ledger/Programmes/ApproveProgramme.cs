using Wolverine;

namespace AstroLedger.Ledger;

/// <param name="Version">The programme's version that the reviewer was looking at.</param>
public sealed record ApproveProgramme(string Programme, long Version, string? Remark = null);

/// <param name="Result">The number, in the station's history, of the result that the values were taken from.</param>
/// <param name="Inputs">The exact readings, constants and engine behind that result.</param>
/// <param name="Sessions">Those of the readings that are the programme's own.</param>
/// <param name="Waived">The names of the requirements that it did without.</param>
[StoredAs("programme-approved")]
internal sealed record ProgrammeApproved(
    int Result,
    ReductionInputs Inputs,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<ExactValue> Values,
    IReadOnlyList<string> Waived,
    string? Remark) : LedgerEvent<Programme>, IMilestone
{
    public override Programme ApplyTo(Programme before) => before with { State = ProgrammeState.Approved, Because = null, Approval = this };

    public override string Describe() =>
        $"approved from result {Result}, under {Inputs.Constants.Name}{(Remark is null ? "" : $": {Remark}")}";
}

public static class ApproveProgrammeHandler
{
    public static async Task Handle(ApproveProgramme command, IDocumentSession db, IMessageContext context)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        var isBehind = await Backlog.HoldsAsync(db, programme.Station);
        var assessment = await Assessment.LoadAsync(db, programme);
        await (await Hands.OnAsync(db, assessment.Cards)).RequireOtherThanAsync(db, context.UserName!, "approve");
        programme.RequireState("approved", ProgrammeState.InReview, ProgrammeState.Stale);
        if (isBehind || command.Version < programme.AssessedAt || command.Version > programme.Version
            || programme.Assessed is not { } seen || !seen.StillHolds(assessment))
        {
            throw new ConflictException($"The readings, constants or values of programme {programme.Name} "
                + $"are not those of version {command.Version}. Look at it again.");
        }

        assessment.RequireMet();
        append(new ProgrammeApproved(
            assessment.Kept!.Number,
            assessment.Kept.Inputs,
            seen.Sessions,
            seen.Values,
            [.. assessment.Requirements.Where(one => one.Waived).Select(one => one.Name)],
            string.IsNullOrWhiteSpace(command.Remark) ? null : Given.Text("remark", command.Remark, 2000)));
    }
}
