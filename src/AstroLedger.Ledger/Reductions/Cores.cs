namespace AstroLedger.Ledger;

/// <summary>Shares out a node's processor: a batch of reductions to each core, but for one that is left to observers at work.</summary>
internal sealed class Cores(int count, TimeProvider time) : IDisposable
{
    /// <summary>From one reading to the next, an observer is still at work.</summary>
    private static readonly TimeSpan Attention = TimeSpan.FromMinutes(2);

    private readonly SemaphoreSlim all = new(count);
    private readonly SemaphoreSlim spared = new(Math.Max(1, count - 1));
    private long lastAttended;

    private bool IsAttended => Volatile.Read(ref lastAttended) is not 0 and var then && time.GetElapsedTime(then) < Attention;

    /// <summary>Somebody has booked or mended a reading, and waits for its result.</summary>
    public void Attend() => Volatile.Write(ref lastAttended, time.GetTimestamp());

    public Task RunAsync(Func<Task> batch, CancellationToken cancel) =>
        InTurnAsync(all, () => IsAttended ? InTurnAsync(spared, batch, cancel) : batch(), cancel);

    public void Dispose()
    {
        all.Dispose();
        spared.Dispose();
    }

    private static async Task InTurnAsync(SemaphoreSlim turns, Func<Task> work, CancellationToken cancel)
    {
        await turns.WaitAsync(cancel);
        try
        {
            await work();
        }
        finally
        {
            turns.Release();
        }
    }
}
