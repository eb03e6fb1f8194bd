using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Undoes <see cref="LoseNight"/>.</summary>
[StoredAs("RetractLostNight")]
public sealed record RetractLostNight(string Programme, string Night, string Reason);

[StoredAs("lost-night-retracted")]
internal sealed record LostNightRetracted(DateOnly Night, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { LostNights = [.. before.LostNights.Where(lost => lost.Night != Night)] };

    public override string Describe() => $"the night of {Night:O} was not lost after all";
}

public static class RetractLostNightHandler
{
    public static Task<Programme> LoadAsync(RetractLostNight command, IDocumentSession db) =>
        Programme.LockAsync(db, command.Programme);

    public static NewEvents Handle(RetractLostNight command, Programme programme)
    {
        var night = UserInput.Date(command.Night, "night");
        var retracted = new LostNightRetracted(night, UserInput.Reason(command.Reason));
        var isReported = programme.LostNights.Any(lost => lost.Night == retracted.Night);
        return isReported ? NewEvents.For(programme, retracted) : NewEvents.None;
    }
}
