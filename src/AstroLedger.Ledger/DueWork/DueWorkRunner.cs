using Microsoft.Extensions.Logging;

namespace AstroLedger.Ledger.DueWork;

/// <summary>Runs the workers in the order of their registration, so that each finds what the last made due.</summary>
public sealed partial class DueWorkRunner(IEnumerable<IDueWorker> workers, ILogger<DueWorkRunner> log)
{
    private static readonly TimeSpan PollingInterval = TimeSpan.FromSeconds(1);

    /// <summary>Finishes what any process has left undone. Work that fails is logged, and stops no other.</summary>
    public Task CatchUpAsync(CancellationToken cancel = default) => RunAsync(WorkScope.Everything, cancel);

    /// <summary>Catches up, but does not wait for a reduction that a living process is in the middle of.</summary>
    public Task TakeOverAsync(CancellationToken cancel = default) => RunAsync(WorkScope.Abandoned, cancel);

    /// <summary>A server runs this until it stops. It shares in adoptions, and takes over from dead nodes.</summary>
    public async Task KeepUpAsync(CancellationToken cancel)
    {
        var wasFailing = false;
        while (!cancel.IsCancellationRequested)
        {
            try
            {
                await RunAsync(WorkScope.Unattended, cancel);
                wasFailing = false;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                var cause = fault.GetBaseException().Message;
                LogPaused(wasFailing ? LogLevel.Debug : LogLevel.Warning, cause);
                wasFailing = true;
            }

            await Task.Delay(PollingInterval, cancel);
        }
    }

    /// <returns>The faults that the workers report.</returns>
    internal async Task<IReadOnlyList<Exception>> RunAsync(WorkScope scope, CancellationToken cancel)
    {
        var faults = new List<Exception>();
        foreach (var worker in workers)
        {
            faults.AddRange(await worker.DoDueWorkAsync(scope, cancel));
        }

        return faults;
    }

    [LoggerMessage("Work in the background waits: {Cause}")]
    private partial void LogPaused(LogLevel level, string cause);
}
