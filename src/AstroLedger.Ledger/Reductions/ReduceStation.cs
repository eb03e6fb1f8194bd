using Wolverine;
using Wolverine.Attributes;

namespace AstroLedger.Ledger;

/// <summary>
/// Brings a subject's result up to date. It carries no readings, so it may come twice, late or out of order, and the first
/// of a burst does the work of all.
/// </summary>
[MessageIdentity("reduce-station")]
public sealed record ReduceStation(Guid Subject);

/// <summary>Likewise for several, in one transaction. It passes over any that is being reduced, so nodes can share a list.</summary>
public sealed record ReduceStations(IReadOnlyList<Guid> Subjects);

/// <summary>Takes an adoption through its subjects, a batch a message.</summary>
[MessageIdentity("follow-adoption")]
public sealed record FollowAdoption(Guid After);

public static class ReduceStationHandler
{
    public static async Task Handle(ReduceStation message, IDocumentSession db, TimeProvider time, IMessageContext context)
    {
        await db.LockSubjectAsync(message.Subject);
        await Publishing.BringUpToDateAsync(db, [message.Subject], time, context);
    }

    public static async Task Handle(ReduceStations message, IDocumentSession db, TimeProvider time, IMessageContext context) =>
        await Publishing.BringUpToDateAsync(db, await db.LockFreeSubjectsAsync(message.Subjects), time, context);

    public static async Task Handle(
        FollowAdoption message, IDocumentSession db, Clerk clerk, IMessageContext context, CancellationToken cancel)
    {
        if (await Backlog.NextOfAdoptionAsync(db, message.After) is [.., var last] batch)
        {
            await clerk.TryBatchAsync(batch, cancel);
            await context.PublishAsync(new FollowAdoption(last));
        }
    }
}
