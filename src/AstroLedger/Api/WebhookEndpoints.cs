using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record AddWebhookRequest(string Name, string Url);

[Tags("Webhooks")]
[StrictQuery]
public static class WebhookEndpoints
{
    [WolverineGet("/api/webhooks"), RequireRole(Role.Administrator)]
    public static Task<IReadOnlyList<WebhookView>> List(IQuerySession db) => WebhookView.ListAsync(db);

    /// <summary>The answer holds the secret, which is not shown again.</summary>
    [WolverinePost("/api/webhooks"), RequireRole(Role.Administrator), IdempotencyKey(KeyUse.Ignored)]
    public static Task<NewWebhook> Add(AddWebhookRequest body, HttpContext http) =>
        http.AddWebhookAsync(body.Name, body.Url);

    /// <summary>The answer lists the webhooks that are left.</summary>
    [WolverinePost("/api/webhooks/{name}/remove"), RequireRole(Role.Administrator)]
    public static async Task<IReadOnlyList<WebhookView>> Remove(string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new RemoveWebhook(name));
        return await List(db);
    }

    /// <summary>Sends one request now, and answers with how it fared.</summary>
    [WolverinePost("/api/webhooks/{name}/test"), RequireRole(Role.Administrator), IdempotencyKey(KeyUse.Ignored)]
    public static Task<WebhookTest> Test(string name, IQuerySession db, CancellationToken cancel) =>
        WebhookTest.RunAsync(db, name, cancel);
}
