using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Sends the work back to its observers. An earlier approval stands, marked as stale.</summary>
[StoredAs("ReturnProgramme")]
public sealed record ReturnProgramme(string Programme, string Reason);

[StoredAs("programme-returned")]
internal sealed record ProgrammeReturned(string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with
    {
        State = ProgrammeState.Returned,
        Because = Reason,
        ReturnedWith = before.Assessed?.Sessions ?? [],
    };

    public override string Describe() => "returned";
}

public static class ReturnProgrammeHandler
{
    public static Task<Programme> LoadAsync(ReturnProgramme command, IDocumentSession db) =>
        Programme.LockAsync(db, command.Programme);

    public static NewEvents Handle(ReturnProgramme command, Programme programme)
    {
        programme.RequireState("returned", ProgrammeState.InReview, ProgrammeState.Stale, ProgrammeState.Approved);
        return NewEvents.For(programme, new ProgrammeReturned(UserInput.Reason(command.Reason)));
    }
}
