using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Webhooks;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>How a webhook took a notice that was sent only to try it.</summary>
/// <param name="Id">The request's <c>webhook-id</c>.</param>
/// <param name="Fault">Why it did not arrive.</param>
public sealed record WebhookTest(string Name, Guid Id, bool Delivered, string? Fault)
{
    /// <summary>Sends it from this process, and once. It is not kept.</summary>
    public static async Task<WebhookTest> RunAsync(IQuerySession db, string name, CancellationToken cancel)
    {
        var endpoint = await db.LoadAsync<WebhookEndpoint>(Webhook.IdOf(name), cancel)
            ?? throw await Webhook.NotFoundAsync(db, name);
        var time = TimeProvider.System;
        var notice = new Notice(
            NoticeKind.Test, time.GetUtcNow(), "A test of this webhook", "Nothing has happened.", "/webhooks");
        var fault = await Attempt.MakeAsync(
            limit => WebhookRequest.SendAsync(endpoint, notice, link: null, notice.At, limit), time, cancel);
        return new WebhookTest(name, notice.Id, Delivered: fault is null, fault);
    }
}
