using AstroLedger.Ledger.Streams;
using Wolverine;

namespace AstroLedger.Ledger.Webhooks;

/// <summary>Forgets a webhook's URL and secret, and drops the notices that still wait for it.</summary>
[StoredAs("RemoveWebhook")]
public sealed record RemoveWebhook(string Name);

[StoredAs("webhook-removed")]
internal sealed record WebhookRemoved(string Name) : LedgerEvent<Webhook>
{
    public override Webhook ApplyTo(Webhook before) => before with { IsInUse = false };

    public override string Describe() => $"webhook {Name} removed";
}

public sealed record ForgetEndpoint(Guid Webhook) : ISideEffect
{
    public void Execute(IDocumentSession db)
    {
        db.Delete<WebhookEndpoint>(Webhook);
        db.QueueSqlCommand("delete from ledger.deliveries where webhook = ?", Webhook);
    }
}

public static class RemoveWebhookHandler
{
    public static async Task<Webhook> LoadAsync(RemoveWebhook command, IDocumentSession db) =>
        await db.LoadAsync<Webhook>(Webhook.IdOf(command.Name)) ?? throw await Webhook.NotFoundAsync(db, command.Name);

    public static (NewEvents, ForgetEndpoint) Handle(RemoveWebhook _, Webhook webhook)
    {
        var events = webhook.IsInUse ? NewEvents.For(webhook, new WebhookRemoved(webhook.Name)) : NewEvents.None;
        return (events, new ForgetEndpoint(webhook.Id));
    }
}
