using Wolverine;

namespace AstroLedger.Ledger;

/// <summary>
/// Makes a set of constants the one that results are published under, and sends for those that the change can touch.
/// Adopting the adopted set sends for those that another engine computed; where there are none, it records nothing.
/// </summary>
public sealed record AdoptConstants(string Name, string Reason);

/// <param name="Subjects">The stations and lone sessions that the ledger had.</param>
/// <param name="Touched">Those of them that were sent for.</param>
public sealed record Adoption(string Name, string? Was, string Reason, string Author, DateTimeOffset At, int Subjects, int Touched);

[StoredAs("constants-adopted")]
internal sealed record ConstantsAdopted(string Name, string Hash, string Reason, int Subjects, int Touched)
    : LedgerEvent<LedgerConstants>, IHasReason, IMilestone
{
    /// <summary>Set where the constants stay, and it is this engine that is adopted.</summary>
    public string? Engine { get; init; }

    public override LedgerConstants ApplyTo(LedgerConstants before) =>
        before with { Adopted = Name, LastAdoption = new(Name, before.Adopted, Reason, Stamp.Author, Stamp.At, Subjects, Touched) };

    public override string Describe() => Engine is null ? $"constants {Name} adopted" : $"engine {Engine} adopted";
}

public static class AdoptConstantsHandler
{
    public static async Task Handle(AdoptConstants command, IDocumentSession db, IMessageContext context)
    {
        await db.LockConstantsAsync();
        var stream = await db.Events.FetchForWriting<LedgerConstants>(LedgerConstants.Stream);
        var (ledger, reason) = (stream.Aggregate!, Given.Reason(command.Reason));
        var (was, wanted) = (await ledger.ReadyAsync(db), await ledger.ReadyAsync(db, command.Name));
        var stays = wanted.Name == was.Name;
        var touched = stays ? await StationReduction.SubjectsOfOtherEnginesAsync(db) : await Subjects.TouchedAsync(db, was, wanted);
        if (stays && touched.Count == 0)
        {
            // Whoever adopts it again waits for what an earlier run has left.
            Backlog.TakeOverAdoption(db, await Backlog.OfAdoptionAsync(db), context.CorrelationId!);
            return;
        }

        touched = [.. touched.Union(await Backlog.OfAdoptionAsync(db))];
        Backlog.TakeOverAdoption(db, touched, context.CorrelationId!);
        var all = (await Subjects.StandingAsync(db)).Union(touched).Count();
        stream.AppendOne(new ConstantsAdopted(wanted.Set.Name, wanted.Hash, reason, all, touched.Count)
        {
            Engine = stays ? Reducer.Engine : null,
        });
        await context.PublishAsync(new FollowAdoption(Guid.Empty));
    }
}
