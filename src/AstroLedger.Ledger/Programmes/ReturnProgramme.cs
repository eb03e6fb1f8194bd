using static AstroLedger.Ledger.ProgrammeState;

namespace AstroLedger.Ledger;

/// <summary>Sends the work back to its observers. An earlier approval stands, marked.</summary>
public sealed record ReturnProgramme(string Programme, string Reason);

/// <summary>Hands returned work in again as it is. Work whose sessions change goes back to review by itself.</summary>
public sealed record ResubmitProgramme(string Programme, string Reason);

/// <summary>Ends a programme for good, and takes its values out of the register. Its sessions stay with their station.</summary>
public sealed record CancelProgramme(string Programme, string Reason);

[StoredAs("programme-returned")]
internal sealed record ProgrammeReturned(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { State = Returned, Because = Reason, ReturnedWith = before.Assessed?.Sessions ?? [] };

    public override string Describe() => "returned";
}

[StoredAs("programme-submitted")]
internal sealed record ProgrammeSubmitted(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { State = InReview, Because = null };

    public override string Describe() => "submitted for review";
}

[StoredAs("programme-cancelled")]
internal sealed record ProgrammeCancelled(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { State = Cancelled, Because = Reason, Approval = null };

    public override string Describe() => "cancelled";
}

public static class ReturnProgrammeHandler
{
    public static async Task Handle(ReturnProgramme command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        programme.RequireState("returned", InReview, Stale, Approved);
        append(new ProgrammeReturned(Given.Reason(command.Reason)));
    }

    public static async Task Handle(ResubmitProgramme command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        programme.RequireState("handed in again", Returned);
        (await Assessment.LoadAsync(db, programme)).RequireMet();
        append(new ProgrammeSubmitted(Given.Reason(command.Reason)));
    }

    public static async Task Handle(CancelProgramme command, IDocumentSession db) =>
        (await Programme.OpenAsync(db, command.Programme)).Append(new ProgrammeCancelled(Given.Reason(command.Reason)));
}
