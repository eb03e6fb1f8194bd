using AstroLedger.Database;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Updates;

namespace AstroLedger.Hosting;

/// <summary>
/// What a server does unasked, so that work resumes by itself after any outage. A fault here never stops the server.
/// </summary>
/// <param name="embedded">The embedded database, or null if someone else looks after the database.</param>
/// <param name="updates">Null unless the server has been told to keep Earth orientation fresh.</param>
internal sealed partial class MaintenanceService(
    DueWorkRunner work,
    DueCheckpoints checkpoints,
    Courier courier,
    FailedMessages failures,
    ILogger<MaintenanceService> log,
    EmbeddedServer? embedded = null,
    ScheduledUpdates? updates = null) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        List<Task> jobs =
        [
            DoDueWorkAsync(stoppingToken),
            RepeatAsync(checkpoints.DailyAsync, TimeSpan.FromMinutes(1), stoppingToken),
            SendNoticesAsync(stoppingToken),
            RepeatAsync(failures.AnnounceAsync, TimeSpan.FromSeconds(15), stoppingToken),
        ];
        if (embedded is not null)
        {
            jobs.Add(RepeatAsync(RestartDatabaseAsync, TimeSpan.FromSeconds(1), stoppingToken));
        }

        if (updates is not null)
        {
            jobs.Add(RepeatAsync(updates.RunIfDueAsync, TimeSpan.FromMinutes(1), stoppingToken));
        }

        return Task.WhenAll(jobs);
    }

    /// <summary>Finishes what a killed process left undone, well before Wolverine would hand it over.</summary>
    private async Task DoDueWorkAsync(CancellationToken cancel)
    {
        await TryAsync(work.CatchUpAsync, cancel);
        await work.KeepUpAsync(cancel);
    }

    private async Task SendNoticesAsync(CancellationToken cancel)
    {
        try
        {
            await RepeatAsync(courier.BeginRoundsAsync, TimeSpan.FromSeconds(1), cancel);
        }
        finally
        {
            await courier.FinishRoundsAsync();
        }
    }

    private async Task RestartDatabaseAsync(CancellationToken cancel)
    {
        if (await embedded!.ReviveAsync(cancel))
        {
            LogRestarted();
        }
    }

    /// <summary>Of a run of failures, only the first is logged.</summary>
    private async Task RepeatAsync(Func<CancellationToken, Task> job, TimeSpan pause, CancellationToken cancel)
    {
        var wasFailing = false;
        while (!cancel.IsCancellationRequested)
        {
            var fault = await TryAsync(job, cancel);
            if (fault is not null && !wasFailing)
            {
                LogFailing(fault.Message);
            }

            wasFailing = fault is not null;
            await Task.Delay(pause, cancel);
        }
    }

    /// <summary>Runs a job, and returns its fault if it fails.</summary>
    private static async Task<Exception?> TryAsync(Func<CancellationToken, Task> job, CancellationToken cancel)
    {
        try
        {
            await job(cancel);
            return null;
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            return fault;
        }
    }

    [LoggerMessage(LogLevel.Warning, "PostgreSQL had died, and is running again.")]
    private partial void LogRestarted();

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    private partial void LogFailing(string cause);
}
