using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Administration;

internal static class WebhookRoutes
{
    public static void MapWebhooks(this IEndpointRouteBuilder site) =>
        site.MapPage<WebhooksPage>("/webhooks", Role.Administrator)
            .MapForm("add", Role.Administrator, AddAsync)
            .MapForm("test", Role.Administrator, TestAsync)
            .MapCommand("remove", Role.Administrator, "The webhook is removed.", Remove);

    private static async Task<IResult> AddAsync(PostedForm form)
    {
        var wanted = form.Bind<NewWebhookForm>();
        var added = await form.Http.AddWebhookAsync(wanted.Name, wanted.Url);
        return form.ShowPage(new Secret($"The secret that signs the requests to {added.Name}", added.Secret));
    }

    private static async Task<IResult> TestAsync(PostedForm form)
    {
        var test = await WebhookTest.RunAsync(form.Db, form.Bind<WebhookForm>().Webhook, form.Http.RequestAborted);
        return test.Delivered
            ? form.RedirectBack($"The test reached {test.Name}.")
            : throw new ConflictException($"The test did not reach {test.Name}. {test.Fault}");
    }

    private static RemoveWebhook Remove(PostedForm form) => new(form.Bind<WebhookForm>().Webhook);

    private sealed record NewWebhookForm(string Name, string Url);

    private sealed record WebhookForm(string Webhook);
}
