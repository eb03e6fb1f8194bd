using Microsoft.Extensions.Logging;

namespace AstroLedger.Ledger;

/// <summary>Makes the checkpoints that nobody asks for: after a milestone, and daily.</summary>
/// <remarks>One that cannot be made fails no request, whose events are recorded by now. It is logged, and stays due.</remarks>
public sealed partial class DueCheckpoints(Notary notary, TimeProvider time, ILogger<Notary> log) : IFollowUp
{
    private const string Owed = "select exists (select from ledger.checkpoints_owed)";
    private const string NoneForADay = """
        select coalesce((select (data #>> '{statement,at}')::timestamptz from ledger.checkpoints order by number desc limit 1) <= ?, true)
        """;

    private string? lastFault;

    public Task FinishAsync(CancellationToken cancel) =>
        MakeIfAsync(Owed, [], (_, owed) => owed is [] ? null : string.Join(' ', owed), cancel);

    /// <summary>Makes one if the last is a day old. A server asks often.</summary>
    public Task DailyAsync(CancellationToken cancel)
    {
        var yesterday = time.GetUtcNow().AddDays(-1);
        return MakeIfAsync(NoneForADay, [yesterday], (last, _) => last?.At > yesterday ? null : "daily", cancel);
    }

    private async Task MakeIfAsync(
        string isDue, object[] values, Func<Checkpoint?, IReadOnlyList<string>, string?> causeOf, CancellationToken cancel)
    {
        try
        {
            await using var db = notary.Store.QuerySession();
            if (notary.HasKey && await db.QueryAsync<bool>(isDue, cancel, values) is [true])
            {
                await using var made = await notary.SealAsync(causeOf, cancel);
                lastFault = null;
            }
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            var cause = (fault as RefusalException ?? fault.GetBaseException()).Message;
            if (Interlocked.Exchange(ref lastFault, cause) != cause)
            {
                LogNotMade(cause);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Checkpoints wait: {Cause}")]
    private partial void LogNotMade(string cause);
}
