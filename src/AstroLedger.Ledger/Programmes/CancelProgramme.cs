using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Ends a programme for good, and takes its values out of the register. Its sessions stay.</summary>
[StoredAs("CancelProgramme")]
public sealed record CancelProgramme(string Programme, string Reason);

[StoredAs("programme-cancelled")]
internal sealed record ProgrammeCancelled(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { State = ProgrammeState.Cancelled, Because = Reason, Approval = null };

    public override string Describe() => "cancelled";
}

public static class CancelProgrammeHandler
{
    public static Task<Programme> LoadAsync(CancelProgramme command, IDocumentSession db) =>
        Programme.LockAsync(db, command.Programme);

    public static NewEvents Handle(CancelProgramme command, Programme programme) =>
        NewEvents.For(programme, new ProgrammeCancelled(UserInput.Reason(command.Reason)));
}
