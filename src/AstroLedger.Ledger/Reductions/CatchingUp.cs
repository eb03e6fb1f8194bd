using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Wolverine.Runtime;

namespace AstroLedger.Ledger;

public sealed partial class Clerk
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(1);

    /// <summary>Finishes the reductions that any process has left undone. One that fails is logged, and stops no other.</summary>
    public Task CatchUpAsync(CancellationToken cancel = default) => ReduceAsync(request: null, cancel);

    /// <summary>For a server, until it stops: shares in adoptions, and takes over what a node that died has left.</summary>
    public async Task KeepUpAsync(CancellationToken cancel)
    {
        for (var wasFailing = false; !cancel.IsCancellationRequested; await Task.Delay(BetweenLooks, cancel))
        {
            try
            {
                await ReduceAsync(Backlog.UnattendedAsync, cancel);
                wasFailing = false;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                var cause = fault.GetBaseException().Message;
                LogPaused(wasFailing ? LogLevel.Debug : LogLevel.Warning, cause);
                wasFailing = true;
            }
        }
    }

    /// <param name="request">Only those that this request caused.</param>
    internal Task<IReadOnlyList<Exception>> ReduceAsync(string? request, CancellationToken cancel) =>
        ReduceAsync(db => Backlog.SubjectsAsync(db, request), cancel);

    /// <summary>Where it fails, its subjects stay in the backlog, and are done singly.</summary>
    internal async ValueTask TryBatchAsync(IReadOnlyList<Guid> batch, CancellationToken cancel) =>
        await cores.RunAsync(() => FaultOfAsync(new ReduceStations(batch), cancel), cancel);

    /// <remarks>
    /// The queue has this work too. Whichever comes second waits for the first and finds nothing to do, so this joins the work
    /// wherever it runs, and does it if the node that held it has died. What a batch passed over or failed on is done singly.
    /// </remarks>
    private async Task<IReadOnlyList<Exception>> ReduceAsync(Func<IQuerySession, Task<IReadOnlyList<Guid>>> find, CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        var due = await find(db);
        if (due.Count > LedgerHost.ParallelReductions)
        {
            await Parallel.ForEachAsync(Subjects.InBatches(due), LedgerHost.OnAllCores(cancel), TryBatchAsync);
            due = [.. due.Intersect(await find(db))];
        }

        var faults = new ConcurrentQueue<Exception>();
        await Parallel.ForEachAsync(due, LedgerHost.OnAllCores(cancel), async (subject, token) =>
        {
            if (await FaultOfAsync(new ReduceStation(subject), token) is { } fault)
            {
                LogBehind(subject, fault.Message);
                faults.Enqueue(fault);
                await Backlog.MarkFailedAsync(store, subject, fault);
            }
        });
        foreach (var followUp in followUps)
        {
            await followUp.FinishAsync(cancel);
        }

        return [.. faults];
    }

    private async Task<Exception?> FaultOfAsync(object message, CancellationToken cancel)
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

    [LoggerMessage("Work in the background waits: {Cause}")]
    private partial void LogPaused(LogLevel level, string cause);
}
