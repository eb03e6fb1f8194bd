using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Lists;
using AstroLedger.Ledger.Storage;
using AstroLedger.Planning.Requests;

namespace AstroLedger.Ledger.Feed;

/// <summary>The next events of the feed by which another system follows the ledger.</summary>
/// <param name="Next">The cursor to ask with next, whether or not there were any events.</param>
/// <param name="More">Whether further events are there already.</param>
public sealed record FeedPage(IReadOnlyList<FeedEvent> Events, string Next, bool More)
{
    private const string Now = "now";

    private static readonly Parameter<string> After = new(
        FeedCursor.Field,
        "CURSOR",
        $"The `next` of the last answer. Without it the feed is read from its start; `{Now}` passes over the past.",
        text => text);

    public static IReadOnlyList<Parameter> Parameters { get; } = [After, ListParameters.Limit];

    public static async Task<FeedPage> ReadAsync(
        IQuerySession db, ParameterValues asked, Role role, CancellationToken cancel = default)
    {
        var limit = asked.Get(ListParameters.Limit, ListParameters.DefaultLimit);
        var after = asked.Get(After);
        if (after == Now)
        {
            return new FeedPage([], $"{await SkipToEndAsync(db, cancel)}", More: false);
        }

        var cursor = after is null ? FeedCursor.Start : await FeedCursor.RequireAsync(db, after);
        while (true)
        {
            var isBehind = await FeedNumbering.AdvanceAsync(db.DocumentStore, cancel);
            var last = await FeedCursor.LastAsync(db);
            var events = await ReadBetweenAsync(db, cursor, last, role, limit + 1);
            if (events.Count > limit)
            {
                return new FeedPage(events[..limit], events[limit - 1].Cursor, More: true);
            }

            if (!isBehind)
            {
                return new FeedPage(events, $"{last}", More: false);
            }
        }
    }

    private static async Task<FeedCursor> SkipToEndAsync(IQuerySession db, CancellationToken cancel)
    {
        bool isBehind;
        do
        {
            isBehind = await FeedNumbering.AdvanceAsync(db.DocumentStore, cancel);
        }
        while (isBehind);

        return await FeedCursor.LastAsync(db);
    }

    private static Task<List<FeedEvent>> ReadBetweenAsync(
        IQuerySession db, FeedCursor after, FeedCursor last, Role role, int limit)
    {
        // With "offset 0" the events are fetched one by one in the feed's order, however young the table's statistics.
        const string Query = $"""
            select {FeedEvent.Columns}
            from ledger.feed, lateral (select * from ledger.mt_events where seq_id = feed.event offset 0) event
            where feed.position > @after and feed.position <= @last and event.type = any(@types)
            order by feed.position limit @limit
            """;
        return db.RowsAsync(
            Query,
            FeedEvent.Read,
            ("after", after.Position),
            ("last", last.Position),
            ("types", FeedEvent.TypesShownTo(role)),
            ("limit", limit));
    }
}
