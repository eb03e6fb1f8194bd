using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Puts on record that a night was lost, to cloud or otherwise. A second report corrects the reason.</summary>
/// <param name="Night">The date on which it began.</param>
[StoredAs("LoseNight")]
public sealed record LoseNight(string Programme, string Night, string Reason);

[StoredAs("night-lost")]
public sealed record NightLost(DateOnly Night, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) =>
        before with { LostNights = [.. before.LostNights.Where(earlier => earlier.Night != Night), this] };

    public override string Describe() => $"the night of {Night:O} was lost";
}

public static class LoseNightHandler
{
    public static Task<Programme> LoadAsync(LoseNight command, IDocumentSession db) =>
        Programme.LockAsync(db, command.Programme);

    public static NewEvents Handle(LoseNight command, Programme programme)
    {
        var lost = new NightLost(UserInput.Date(command.Night, "night"), UserInput.Reason(command.Reason));
        var isRepeat = programme.LostNights
            .Any(earlier => earlier.Night == lost.Night && earlier.Reason == lost.Reason);
        return isRepeat ? NewEvents.None : NewEvents.For(programme, lost);
    }
}
