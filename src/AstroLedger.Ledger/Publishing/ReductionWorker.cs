using System.Collections.Concurrent;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Reductions;
using Microsoft.Extensions.Logging;
using Wolverine.Runtime;

namespace AstroLedger.Ledger.Publishing;

/// <summary>Does the reductions that are due, by sending their messages to be handled at once.</summary>
/// <remarks>
/// The same messages may be in a node's queue too. A subject's lock lets one run at a time, and the second finds
/// nothing to do. So a caller waits for a reduction that runs elsewhere, and does it if the other node has died.
/// </remarks>
public sealed partial class ReductionWorker(
    IWolverineRuntime runtime,
    IDocumentStore store,
    ProcessorShare processor,
    TimeProvider time,
    ILogger<ReductionWorker> log) : IDueWorker
{
    public async Task<IReadOnlyList<Exception>> DoDueWorkAsync(WorkScope scope, CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        var due = await DueReductions.SubjectsAsync(db, scope);
        if (due.Count > Parallelism.Tasks)
        {
            await Parallel.ForEachAsync(Subjects.InBatches(due), Parallelism.OnAllCores(cancel), TryReduceBatchAsync);
            due = [.. due.Intersect(await DueReductions.SubjectsAsync(db, scope))];
        }

        // Whatever a batch passed over or failed on is reduced singly, so that a fault is put down to its subject.
        var faults = new ConcurrentQueue<Exception>();
        await Parallel.ForEachAsync(due, Parallelism.OnAllCores(cancel), async (subject, token) =>
        {
            object message = scope.PassesOverBusy ? new ReduceStations([subject]) : new ReduceStation(subject);
            if (await TryInvokeAsync(message, token) is { } fault)
            {
                LogBehind(subject, fault.Message);
                faults.Enqueue(fault);
                await MarkFailedAsync(subject, fault);
            }
        });
        return [.. faults];
    }

    /// <summary>If the batch fails, its subjects stay due.</summary>
    /// <remarks>All its subjects are locked until the last is done, so one that may be slow goes by itself.</remarks>
    internal async ValueTask TryReduceBatchAsync(IReadOnlyList<Guid> batch, CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        var large = await Subjects.FindLargeAsync(db, batch);
        Guid[][] parts = [[.. batch.Except(large)], .. large.Chunk(1)];
        foreach (var part in parts.Where(part => part.Length > 0))
        {
            await processor.RunBatchAsync(() => TryInvokeAsync(new ReduceStations(part), cancel), cancel);
        }
    }

    private async Task MarkFailedAsync(Guid subject, Exception fault)
    {
        var firstLine = fault.GetBaseException().Message.Split('\n')[0].Replace('\0', ' ');
        await using var db = store.LightweightSession();
        var name = (await Subjects.NamesAsync(db, [subject]))[subject];
        var page = name == $"{subject}" ? $"/sessions/{subject}" : $"/stations/{subject}";
        DueReductions.MarkFailed(db, subject, firstLine);
        db.RaiseFailure($"The reduction of {name} has failed", firstLine, page, time.GetUtcNow());
        await db.SaveChangesAsync();
    }

    /// <returns>The handler's fault; null if it succeeded.</returns>
    private async Task<Exception?> TryInvokeAsync(object message, CancellationToken cancel)
    {
        try
        {
            await new MessageBus(runtime).InvokeAsync(message, cancel);
            return null;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return fault;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The result of {Subject} stays behind its readings: {Cause}")]
    private partial void LogBehind(Guid subject, string cause);
}
