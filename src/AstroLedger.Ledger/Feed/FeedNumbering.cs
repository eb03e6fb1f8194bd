using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Feed;

/// <summary>
/// Gives events their positions in the feed, after they have committed. Marten's sequence cannot serve: its numbers
/// are drawn before the commit, so a reader could pass one that appears later. Here the numbers that have not been
/// seen are remembered as gaps, and looked at again each time. So a late event joins the end of the feed, and nothing
/// waits for a transaction, whether it commits or not. The readers do this work, and the writers none.
/// </summary>
internal static class FeedNumbering
{
    private const int BatchSize = 2000;

    /// <remarks>A tag is random, so no cursor fits a position that is given out again after a restore.</remarks>
    public const string TablesSql = """
        create table if not exists ledger.feed (
            position bigint primary key,
            event bigint not null,
            tag integer not null default floor(random() * 2147483647));
        create table if not exists ledger.feed_gaps (low bigint not null, high bigint not null);
        """;

    /// <summary>The last gap has no end. At first it is the only one.</summary>
    private static readonly string BeginSql =
        $"insert into ledger.feed_gaps select 0, {long.MaxValue} where not exists (select from ledger.feed_gaps)";

    private static readonly string NumberSql = $"""
        with found as (
            select low, high, seq_id from ledger.feed_gaps, lateral (
                select seq_id from ledger.mt_events
                where seq_id between low and high order by seq_id limit {BatchSize}) committed
            order by seq_id limit {BatchSize}),
        filled as (delete from ledger.feed_gaps where low in (select low from found)),
        remaining as (
            insert into ledger.feed_gaps
            select * from (
                select coalesce(lag(seq_id) over (partition by low order by seq_id) + 1, low), seq_id - 1 from found
                union all
                select max(seq_id) + 1, high from found group by high) gap (low, high)
            where low <= high),
        numbered as (
            insert into ledger.feed (position, event)
            select (select coalesce(max(position), 0) from ledger.feed) + row_number() over (order by seq_id), seq_id
            from found)
        select count(*)::int from found
        """;

    /// <summary>Numbers the next batch of committed events.</summary>
    /// <returns>Whether there may be more of them.</returns>
    public static async Task<bool> AdvanceAsync(IDocumentStore store, CancellationToken cancel)
    {
        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        await transaction.RunAsync("select pg_advisory_xact_lock($1)", Locks.FeedKey);
        await transaction.RunAsync(BeginSql);
        var count = await transaction.RunAsync(NumberSql);
        await transaction.CommitAsync(cancel);
        return count is BatchSize;
    }
}
