using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Storage;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Ledger.Operating;

/// <summary>How the ledger's work in the background stands. It is the same whichever node is asked.</summary>
/// <param name="Due">The stations and lone sessions whose results are behind their readings.</param>
/// <param name="LagSeconds">How long the oldest of them has waited.</param>
/// <param name="Failing">Those of them whose last reduction failed.</param>
/// <param name="Queued">The messages that wait, or are being handled.</param>
/// <param name="Parked">The <see cref="FailedMessages"/> that are not tried again unasked.</param>
/// <param name="CheckpointAgeSeconds">Null while there is no checkpoint.</param>
public sealed record WorkStatus(
    long Due, double LagSeconds, long Failing, long Queued, long Parked, double? CheckpointAgeSeconds)
{
    private const string Query = $$"""
        select
            count(distinct subject) as due,
            coalesce(extract(epoch from now() - min(since)), 0)::float8 as lag,
            count(distinct subject) filter (where fault is not null) as failing,
            (select extract(epoch from now() - (data #>> '{statement,at}')::timestamptz)::float8
                from ledger.checkpoints order by number desc limit 1) as checkpoint_age,
            (select count(*) from ledger.deliveries where not_before is null) as parked_deliveries,
            exists (select from ledger.due_work where fault is not null and not {{DueReductions.KindsSql}}) as stalled
        from ledger.due_work where {{DueReductions.KindsSql}}
        """;

    /// <summary>Whether a programme's step, or the checkpoint of a milestone, has failed and is still due.</summary>
    public bool IsStalled { get; init; }

    public static async Task<WorkStatus> ReadAsync(
        IQuerySession db, IMessageStore messages, CancellationToken cancel = default)
    {
        var counts = await messages.Admin.FetchCountsAsync().WaitAsync(cancel);

        await using var command = Sql.Command(Query, []);
        await using var row = await db.ExecuteReaderAsync(command, cancel);
        await row.ReadAsync(cancel);
        return new WorkStatus(
            Due: row.GetInt64(0),
            LagSeconds: row.GetDouble(1),
            Failing: row.GetInt64(2),
            Queued: counts.Incoming,
            Parked: counts.DeadLetter + row.GetInt64(4),
            CheckpointAgeSeconds: row.Get<double?>(3))
        {
            IsStalled = row.GetBoolean(5),
        };
    }
}
