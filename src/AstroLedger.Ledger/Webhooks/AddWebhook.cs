using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using Wolverine;

namespace AstroLedger.Ledger.Webhooks;

[StoredAs("AddWebhook")]
public sealed record AddWebhook(string Name, WebhookEndpoint Endpoint);

[StoredAs("webhook-added")]
internal sealed record WebhookAdded(string Name, string Origin) : LedgerEvent<Webhook>
{
    public override Webhook ApplyTo(Webhook before) => before with { Name = Name, Origin = Origin, IsInUse = true };

    public override string Describe() => $"webhook {Name} added, at {Origin}";
}

/// <summary>Keeps an endpoint. It is committed with the event, and is none itself.</summary>
public sealed record KeepEndpoint(WebhookEndpoint Endpoint) : ISideEffect
{
    public void Execute(IDocumentSession db) => db.Store(Endpoint);
}

/// <summary>A webhook that was just added. Its secret is shown only this once.</summary>
public sealed record NewWebhook(string Name, string Origin, string Secret)
{
    public static async Task<NewWebhook> AddAsync(
        CommandDispatcher dispatcher, string? name, string? url, Request request, CancellationToken cancel)
    {
        var checkedName = UserInput.Name(name);
        var endpoint = WebhookEndpoint.Create(checkedName, url);
        await dispatcher.SendAsync(new AddWebhook(checkedName, endpoint), request, cancel);
        return new NewWebhook(checkedName, endpoint.Origin, endpoint.Secret);
    }
}

public static class AddWebhookHandler
{
    public static async Task<Webhook> LoadAsync(AddWebhook command, IDocumentSession db) =>
        await db.LoadAsync<Webhook>(command.Endpoint.Id) ?? new Webhook { Id = command.Endpoint.Id };

    public static (NewEvents, KeepEndpoint) Handle(AddWebhook command, Webhook webhook)
    {
        if (webhook.IsInUse)
        {
            var message = $"There is already a webhook '{webhook.Name}'. To change it, remove it first.";
            throw new ConflictException(message) { Field = "name" };
        }

        var added = new WebhookAdded(command.Name, command.Endpoint.Origin);
        return (NewEvents.For(webhook, added), new KeepEndpoint(command.Endpoint));
    }
}
