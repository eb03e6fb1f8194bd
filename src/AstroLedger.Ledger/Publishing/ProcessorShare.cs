namespace AstroLedger.Ledger.Publishing;

/// <summary>Limits the batches of reductions that run at once, and leaves a core free while observers work.</summary>
/// <param name="mostBatches">How many batches run at once while no observer is at work.</param>
public sealed class ProcessorShare(int cores, int mostBatches, TimeProvider time, IOtherProcesses others)
    : IDisposable
{
    /// <summary>An observer counts as being at work for this long after booking or mending a reading.</summary>
    private static readonly TimeSpan PauseBetweenReadings = TimeSpan.FromMinutes(2);

    private readonly SemaphoreSlim batchSlots = new(mostBatches);
    private readonly SemaphoreSlim slotsBesideObservers = new(CoresBesideObservers(cores));
    private long lastObserverTimestamp;

    private bool IsObserverAtWork
    {
        get
        {
            var timestamp = Volatile.Read(ref lastObserverTimestamp);
            return timestamp != 0 && time.GetElapsedTime(timestamp) < PauseBetweenReadings;
        }
    }

    public void NoteObserver() => Volatile.Write(ref lastObserverTimestamp, time.GetTimestamp());

    public Task RunBatchAsync(Func<Task> batch, CancellationToken cancel) =>
        RunInSlotAsync(batchSlots, () => RunGivingWayAsync(batch, cancel), cancel);

    public void Dispose()
    {
        batchSlots.Dispose();
        slotsBesideObservers.Dispose();
    }

    private static int CoresBesideObservers(int cores) => Math.Max(1, cores - 1);

    private async Task RunGivingWayAsync(Func<Task> batch, CancellationToken cancel)
    {
        if (!IsObserverAtWork && !await others.HaveBookedAsync(PauseBetweenReadings))
        {
            await batch();
            return;
        }

        await RunInSlotAsync(
            slotsBesideObservers, () => others.RunOnSharedCoreAsync(CoresBesideObservers(cores), batch), cancel);
    }

    private static async Task RunInSlotAsync(SemaphoreSlim slots, Func<Task> work, CancellationToken cancel)
    {
        await slots.WaitAsync(cancel);
        try
        {
            await work();
        }
        finally
        {
            slots.Release();
        }
    }
}

/// <summary>Middleware for every command to a session, whose sender is waiting for its result.</summary>
public static class ObserverPriority
{
    public static void Before(ProcessorShare processor) => processor.NoteObserver();
}
