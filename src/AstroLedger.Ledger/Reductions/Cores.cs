namespace AstroLedger.Ledger;

/// <summary>Shares out a node's processor among batches of reductions, and leaves a core to observers while any is at work.</summary>
/// <param name="batches">How many run at once otherwise.</param>
internal sealed class Cores(int count, int batches, TimeProvider time) : IDisposable
{
    /// <summary>From one reading to the next, an observer is still at work.</summary>
    private static readonly TimeSpan Attention = TimeSpan.FromMinutes(2);

    private readonly SemaphoreSlim all = new(batches);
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
