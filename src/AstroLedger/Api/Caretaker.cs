using AstroLedger.Database;
using AstroLedger.Ledger;

namespace AstroLedger.Api;

/// <summary>What a server does unasked, so that after any outage work resumes by itself. No fault of it stops the server.</summary>
/// <param name="embedded">Null where the database is another's to look after.</param>
internal sealed partial class Caretaker(Clerk clerk, DueCheckpoints checkpoints, ILogger<Caretaker> log, EmbeddedServer? embedded = null)
    : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        KeepUpAsync(stoppingToken),
        RepeatAsync(TimeSpan.FromMinutes(1), checkpoints.DailyAsync, stoppingToken),
        embedded is null ? Task.CompletedTask : RepeatAsync(TimeSpan.FromSeconds(1), ReviveAsync, stoppingToken));

    /// <summary>What a killed process has left undone is finished first, well before Wolverine would hand it over.</summary>
    private async Task KeepUpAsync(CancellationToken cancel)
    {
        await FaultOfAsync(clerk.CatchUpAsync, cancel);
        await clerk.KeepUpAsync(cancel);
    }

    private async Task ReviveAsync(CancellationToken cancel)
    {
        if (await embedded!.ReviveAsync(cancel))
        {
            LogRevived();
        }
    }

    private async Task RepeatAsync(TimeSpan pause, Func<CancellationToken, Task> work, CancellationToken cancel)
    {
        for (var wasFailing = false; !cancel.IsCancellationRequested; await Task.Delay(pause, cancel))
        {
            var fault = await FaultOfAsync(work, cancel);
            if (fault is not null && !wasFailing)
            {
                LogFailing(fault.Message);
            }

            wasFailing = fault is not null;
        }
    }

    private static async Task<Exception?> FaultOfAsync(Func<CancellationToken, Task> work, CancellationToken cancel)
    {
        try
        {
            await work(cancel);
            return null;
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            return fault;
        }
    }

    [LoggerMessage(LogLevel.Warning, "PostgreSQL had died, and is running again.")]
    private partial void LogRevived();

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    private partial void LogFailing(string cause);
}
