using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;
using Microsoft.Extensions.Logging;

namespace AstroLedger.Ledger.Updates;

/// <summary>What a server has been told about updating Earth orientation by itself.</summary>
public sealed record UpdateSchedule(TimeSpan Interval, UpdateOrders Orders);

/// <summary>Runs an update when one is due. The nodes share one schedule, and one of them does the work.</summary>
public sealed partial class ScheduledUpdates(
    UpdateSchedule schedule,
    OrientationUpdater updater,
    IDocumentStore store,
    TimeProvider time,
    ILogger<ScheduledUpdates> log)
{
    /// <summary>A server calls this often.</summary>
    /// <returns>Null if no update was due, another node has it, or it failed.</returns>
    public async Task<OrientationUpdate?> RunIfDueAsync(CancellationToken cancel)
    {
        await using var db = store.LightweightSession();
        if (!await db.TryLockUpdateAsync())
        {
            return null;
        }

        var now = time.GetUtcNow();
        if (await UpdateAttempt.LastAsync(db) is { } last && now < last.NextDue(schedule.Interval))
        {
            return null;
        }

        OrientationUpdate? update = null;
        string? cause = null;
        try
        {
            update = await updater.RunAsync(schedule.Orders, new Request(Stamp.ProgramAuthor), progress: null, cancel);
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            cause = fault.Message;
            LogFailed(cause, fault is RefusalException or IOException ? null : fault);
            db.RaiseFailure("The update of Earth orientation has failed", cause, "/constants", now);
        }

        if (update is { Adoption: not null })
        {
            LogAdopted(update.Constants);
        }
        else if (update is { Trial: not null })
        {
            var objection = update.HeldBack ?? "the server has not been told to adopt by itself";
            LogWaiting(update.Constants, objection);
            db.Raise(AwaitingAdoption(update, objection, now), Audience.Administrators);
        }

        new UpdateAttempt(now, cause).Keep(db);
        await db.SaveChangesAsync(cancel);
        return update;
    }

    private static Notice AwaitingAdoption(OrientationUpdate update, string objection, DateTimeOffset now) => new(
        NoticeKind.ConstantsAwaitAdoption,
        now,
        Title: $"Fresh Earth orientation waits to be adopted: {update.Constants}",
        Text: $"It is measured to {update.MeasuredTo:yyyy-MM-dd}, and would have "
            + $"{Spelling.Count(update.Trial!.Touched, "result")} reduced again. It waits because {objection}.",
        Page: $"/constants/{update.Constants}/trial")
    {
        Data = new() { ["constants"] = update.Constants, ["measuredTo"] = $"{update.MeasuredTo:yyyy-MM-dd}" },
    };

    [LoggerMessage(LogLevel.Information, "Earth orientation is updated: {Constants} is adopted.")]
    private partial void LogAdopted(string constants);

    [LoggerMessage(LogLevel.Warning, "Fresh Earth orientation waits as {Constants}, because {Cause}.")]
    private partial void LogWaiting(string constants, string cause);

    [LoggerMessage(LogLevel.Error, "The update of Earth orientation failed, and is tried again in an hour. {Cause}")]
    private partial void LogFailed(string cause, Exception? fault);
}
