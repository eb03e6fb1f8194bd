using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Hands returned work in again as it is. Work whose sessions change goes back to review by itself.</summary>
[StoredAs("ResubmitProgramme")]
public sealed record ResubmitProgramme(string Programme, string Reason);

[StoredAs("programme-submitted")]
internal sealed record ProgrammeSubmitted(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { State = ProgrammeState.InReview, Because = null };

    public override string Describe() => "submitted for review";
}

public static class ResubmitProgrammeHandler
{
    public static async Task<Assessment> LoadAsync(ResubmitProgramme command, IDocumentSession db) =>
        await Assessment.LoadAsync(db, await Programme.LockAsync(db, command.Programme));

    public static NewEvents Handle(ResubmitProgramme command, Assessment assessment)
    {
        assessment.Programme.RequireState("handed in again", ProgrammeState.Returned);
        assessment.RequireMet();
        return NewEvents.For(assessment.Programme, new ProgrammeSubmitted(UserInput.Reason(command.Reason)));
    }
}
