using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Storage;
using Wolverine;
using Wolverine.Attributes;

namespace AstroLedger.Ledger.Publishing;

/// <summary>
/// Brings a subject's result up to date. It carries no readings, so it may come twice, late or out of order, and the
/// first of a burst does the work of all.
/// </summary>
[MessageIdentity("reduce-station")]
public sealed record ReduceStation(Guid Subject);

/// <summary>
/// Brings several results up to date in one transaction. It passes over any subject that is being reduced, so that
/// nodes can share a list.
/// </summary>
[MessageIdentity("reduce-stations")]
public sealed record ReduceStations(IReadOnlyList<Guid> Subjects);

/// <summary>Reduces the next batch of an adoption's subjects, and sends itself again for the batch after.</summary>
/// <param name="After">The last subject of the batch before, in order of id.</param>
[MessageIdentity("follow-adoption")]
public sealed record FollowAdoption(Guid After);

public static class ReduceStationHandler
{
    public static async Task Handle(
        ReduceStation message, IDocumentSession db, TimeProvider time, IMessageContext context)
    {
        await db.LockSubjectAsync(message.Subject);
        await new ResultPublisher(db, context, time).BringUpToDateAsync([message.Subject]);
    }

    public static async Task Handle(
        ReduceStations message, IDocumentSession db, TimeProvider time, IMessageContext context)
    {
        var freeSubjects = await db.LockFreeSubjectsAsync(message.Subjects);
        await new ResultPublisher(db, context, time).BringUpToDateAsync(freeSubjects);
    }

    public static async Task<FollowAdoption?> Handle(
        FollowAdoption message, IDocumentSession db, ReductionWorker worker, CancellationToken cancel)
    {
        var batch = await DueReductions.NextAdoptionBatchAsync(db, message.After, Subjects.LargestBatch);
        if (batch.Count == 0)
        {
            return null;
        }

        await worker.TryReduceBatchAsync(batch, cancel);
        return new FollowAdoption(After: batch[^1]);
    }
}
