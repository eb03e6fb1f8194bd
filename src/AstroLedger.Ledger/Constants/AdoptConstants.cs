namespace AstroLedger.Ledger;

/// <summary>Publishes every result again under a set of constants. Adopting the adopted set records nothing.</summary>
public sealed record AdoptConstants(string Name, string Reason);

[StoredAs("constants-adopted")]
public sealed record ConstantsAdopted(string Name, string Hash, string Reason) : LedgerEvent<LedgerConstants>, IHasReason, IMilestone
{
    public override LedgerConstants ApplyTo(LedgerConstants before) => before with { Adopted = Name };

    public override string Describe() => $"constants {Name} adopted";
}

public static class AdoptConstantsHandler
{
    public static async Task Handle(AdoptConstants command, IDocumentSession db)
    {
        // Without the lock, a station established at this moment could be reduced under the old set and then be missed.
        await db.LockRegisterAsync();
        var ledger = await db.Events.FetchForWriting<LedgerConstants>(LedgerConstants.Stream);
        var (constants, reason) = (ledger.Aggregate!.Named(command.Name), Given.Reason(command.Reason));
        if (constants.Set.Name != ledger.Aggregate.Adopted)
        {
            ledger.AppendOne(new ConstantsAdopted(constants.Set.Name, constants.Hash, reason));
        }
    }
}
