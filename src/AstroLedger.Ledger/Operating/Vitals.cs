using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>How the ledger's work in the background stands. It is the same whichever node is asked.</summary>
/// <param name="Due">Stations and lone sessions whose results are behind their readings.</param>
/// <param name="LagSeconds">How long the oldest of them has waited.</param>
/// <param name="Failing">Those of them whose last reduction failed.</param>
/// <param name="Queued">Messages that wait, or are being handled.</param>
/// <param name="Parked">See <see cref="FailedMessage"/>.</param>
/// <param name="CheckpointAgeSeconds">Null while there is none.</param>
public sealed record Vitals(long Due, double LagSeconds, long Failing, long Queued, long Parked, double? CheckpointAgeSeconds)
{
    private const string Query = """
        select json_build_object(
            'due', count(distinct subject),
            'lagSeconds', coalesce(extract(epoch from now() - min(since)), 0),
            'failing', count(distinct subject) filter (where fault is not null),
            'queued', (select count(*) from ledger.wolverine_incoming_envelopes where status = 'Incoming'),
            'parked', (select count(*) from ledger.wolverine_dead_letters),
            'checkpointAgeSeconds', (
                select extract(epoch from now() - (data #>> '{statement,at}')::timestamptz)
                from ledger.checkpoints order by number desc limit 1))::text
        from ledger.backlog
        """;

    public static async Task<Vitals> ReadAsync(IQuerySession db, CancellationToken cancel = default) =>
        JsonSerializer.Deserialize<Vitals>((await db.QueryAsync<string>(Query, cancel))[0], LedgerStore.Json)!;
}
