using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Notices;
using AstroLedger.Sky;
using Microsoft.Extensions.Logging;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>Makes the checkpoints that nobody asks for: one after each milestone, and one a day.</summary>
/// <remarks>
/// A checkpoint that cannot be made fails no request, whose events are recorded by then. It is logged, and stays due.
/// </remarks>
public sealed partial class DueCheckpoints(CheckpointSigner signer, TimeProvider time, ILogger<CheckpointSigner> log)
    : IDueWorker
{
    private const string LatestMomentSql =
        "select (data #>> '{statement,at}')::timestamptz from ledger.checkpoints order by number desc limit 1";

    private string? lastFault;

    public async Task<IReadOnlyList<Exception>> DoDueWorkAsync(WorkScope scope, CancellationToken cancel)
    {
        await TryMakeAsync(
            async db => (await DueWorkTable.ReadAsync(db, [WorkKind.Checkpoint])).Count > 0,
            (_, milestones) => milestones.Count > 0 ? string.Join(' ', milestones) : null,
            HeadSurvey.Moved,
            cancel);
        return [];
    }

    /// <summary>Makes a checkpoint if the last is a day old. A server calls this often.</summary>
    public Task DailyAsync(CancellationToken cancel)
    {
        var dayAgo = time.GetUtcNow().AddDays(-1);
        const string IsOld = $"select coalesce(({LatestMomentSql}) <= ?, true)";
        return TryMakeAsync(
            async db => await db.QueryAsync<bool>(IsOld, cancel, dayAgo) is [true],
            (last, _) => last?.At > dayAgo ? null : "daily",
            HeadSurvey.All,
            cancel);
    }

    /// <param name="mayBeDue">A cheap test that spares the lock. Another node may still come first.</param>
    private async Task TryMakeAsync(
        Func<IQuerySession, Task<bool>> mayBeDue,
        CheckpointCause findCause,
        HeadSurvey survey,
        CancellationToken cancel)
    {
        try
        {
            await using var db = signer.Store.QuerySession();
            if (signer.HasKey && await mayBeDue(db))
            {
                await using var made = await signer.MakeIfDueAsync(findCause, survey, cancel);
                lastFault = null;
            }
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            var message = (fault as RefusalException ?? fault.GetBaseException()).Message;
            if (Interlocked.Exchange(ref lastFault, message) != message)
            {
                LogNotMade(message);
            }

            await signer.Store.TryReportAsync(db =>
            {
                DueWorkTable.MarkFailed(db, WorkKind.Checkpoint, subject: null, message);
                db.RaiseFailure("A checkpoint cannot be signed", message, "/checkpoints", time.GetUtcNow());
                return Task.CompletedTask;
            });
        }
    }

    [LoggerMessage(LogLevel.Warning, "Checkpoints wait: {Cause}")]
    private partial void LogNotMade(string cause);
}
