using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Webhooks;

/// <summary>A webhook as a list shows it, without its secret.</summary>
/// <param name="Origin">The scheme, host and port of its URL.</param>
/// <param name="Waiting">The notices that it has not taken yet.</param>
/// <param name="Fault">Why the oldest of the failed ones did not arrive.</param>
public sealed record WebhookView(string Name, string Origin, int Waiting, string? Fault)
{
    private const string Query = """
        select webhook.data ->> 'name', webhook.data ->> 'origin', count(delivery.id)::int,
            (array_agg(fault order by failing_since))[1]
        from ledger.mt_doc_webhook webhook left join ledger.deliveries delivery on delivery.webhook = webhook.id
        where (webhook.data ->> 'isInUse')::boolean group by webhook.id
        """;

    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<WebhookView>> ListAsync(IQuerySession db)
    {
        var webhooks = await db.RowsAsync(
            Query, row => new WebhookView(row.GetString(0), row.GetString(1), row.GetInt32(2), row.Get<string>(3)));
        return [.. webhooks.OrderBy(webhook => Names.Key(webhook.Name), StringComparer.Ordinal)];
    }
}
