namespace AstroLedger.Ledger;

/// <summary>Puts on record that a night was lost, to cloud or otherwise. Saying so again records nothing.</summary>
/// <param name="Night">The date on which it began.</param>
public sealed record LoseNight(string Programme, string Night, string Reason);

[StoredAs("night-lost")]
internal sealed record NightLost(DateOnly Night, string Reason) : LedgerEvent<Programme>, IHasReason
{
    public override Programme ApplyTo(Programme before) => before with { LostNights = [.. before.LostNights, this] };

    public override string Describe() => $"the night of {Night:O} was lost";
}

public static class LoseNightHandler
{
    public static async Task Handle(LoseNight command, IDocumentSession db)
    {
        var (programme, append) = await Programme.OpenAsync(db, command.Programme);
        var lost = new NightLost(Given.Date("night", command.Night), Given.Reason(command.Reason));
        if (programme.LostNights.All(other => other.Night != lost.Night))
        {
            append(lost);
        }
    }
}
