using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>One request to a webhook, or one mail to an account, that has not arrived yet.</summary>
/// <param name="Receiver">The name of the webhook or the account.</param>
internal sealed record Delivery(
    Guid Id, Guid? Webhook, Guid? Account, string Receiver, IReadOnlyList<Notice> Notices, DateTimeOffset Since)
{
    private const string SelectSql = """
        select delivery.id, delivery.webhook, account, coalesce(hook.data ->> 'name', person.data ->> 'name', ''),
            notices::text, since, not_before, failing_since, fault
        from ledger.deliveries delivery
            left join ledger.mt_doc_webhook hook on hook.id = delivery.webhook
            left join ledger.mt_doc_account person on person.id = delivery.account
        """;

    /// <summary>When it is tried next. Null once it is parked, and waits for an administrator.</summary>
    public DateTimeOffset? NotBefore { get; init; }

    public DateTimeOffset? FailingSince { get; init; }

    public string? Fault { get; init; }

    public string Channel => Webhook is null ? "mail" : "webhook";

    public static async Task<Delivery?> LoadAsync(IQuerySession db, Guid id) =>
        (await db.RowsAsync($"{SelectSql} where delivery.id = @id", Read, ("id", id))).SingleOrDefault();

    /// <summary>The oldest of those that have failed at least once.</summary>
    public static Task<List<Delivery>> FailedAsync(IQuerySession db, int most) =>
        db.RowsAsync($"{SelectSql} where fault is not null order by since limit @most", Read, ("most", most));

    /// <summary>The webhooks for which something is due. Null stands for the mail server.</summary>
    public static Task<List<Guid?>> DueReceiversAsync(IQuerySession db, DateTimeOffset now) => db.RowsAsync(
        "select distinct webhook from ledger.deliveries where not_before <= @now",
        row => row.Get<Guid?>(0),
        ("now", now));

    /// <summary>Takes a receiver's next delivery for the length of a lease. No lock is held while it is sent.</summary>
    /// <remarks>A first retry goes ahead, so that it comes soon even behind a long queue at a slow receiver.</remarks>
    /// <param name="webhook">Null for the mail server.</param>
    public static async Task<Guid?> ClaimNextAsync(IQuerySession db, Guid? webhook, DateTimeOffset now)
    {
        const string ClaimSql = """
            update ledger.deliveries set not_before = @until
            where id = (
                select id from ledger.deliveries
                where webhook is not distinct from @webhook::uuid and not_before <= @now
                order by (not_before <= failing_since + @pause) is not true, not_before
                limit 1 for update skip locked)
            returning id
            """;
        var claimed = await db.RowsAsync(
            ClaimSql,
            row => row.Get<Guid?>(0),
            ("webhook", webhook),
            ("now", now),
            ("pause", Attempt.FirstPause),
            ("until", now + Attempt.Lease));
        return claimed.SingleOrDefault();
    }

    /// <summary>Makes a failed delivery due, whether or not it is parked.</summary>
    /// <returns>Whether there is one with this id.</returns>
    public static async Task<bool> RetryAsync(IQuerySession db, Guid id, DateTimeOffset now)
    {
        const string RetrySql = "update ledger.deliveries set not_before = @now where id = @id returning id";
        return await db.RowsAsync(RetrySql, row => row.GetGuid(0), ("id", id), ("now", now)) is [_];
    }

    public void Remove(IDocumentSession db) => db.QueueSqlCommand("delete from ledger.deliveries where id = ?", Id);

    /// <returns>Whether it is now parked.</returns>
    public bool MarkFailed(IDocumentSession db, string fault, DateTimeOffset now)
    {
        var failingSince = FailingSince ?? now;
        db.QueueSqlCommand(
            "update ledger.deliveries set fault = ?, failing_since = ?, not_before = null where id = ?",
            fault,
            failingSince,
            Id);
        if (Attempt.Next(failingSince, now) is not { } next)
        {
            return true;
        }

        db.QueueSqlCommand("update ledger.deliveries set not_before = ? where id = ?", next, Id);
        return false;
    }

    private static Delivery Read(DbDataReader row) => new(
        row.GetGuid(0),
        row.Get<Guid?>(1),
        row.Get<Guid?>(2),
        row.GetString(3),
        JsonSerializer.Deserialize<List<Notice>>(row.GetString(4), StoredJson.Options)!,
        row.Get<DateTimeOffset>(5))
    {
        NotBefore = row.Get<DateTimeOffset?>(6),
        FailingSince = row.Get<DateTimeOffset?>(7),
        Fault = row.Get<string>(8),
    };
}
