using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Standards;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Administration;

internal static class AdministrationRoutes
{
    public static void MapAdministration(this IEndpointRouteBuilder site)
    {
        site.MapPage<StandardsPage>("/standards", Role.Reader);

        site.MapPage<StandardPage>("/standards/{name}", Role.Reader)
            .MapForm("define", Role.Administrator, DefineStandardAsync);

        site.MapPage<AuditPage>("/checkpoints", Role.Reader)
            .MapForm("sign", Role.Supervisor, SignCheckpointAsync);

        site.MapPage<FailuresPage>("/failures", Role.Administrator)
            .MapForm("retry", Role.Administrator, RetryAsync);

        site.MapWebhooks();
    }

    private static async Task<IResult> DefineStandardAsync(PostedForm form)
    {
        var command = form.Bind<DefineStandard>() with { Base = form.Subject, KeepOthers = true };
        await form.SendAsync(command.WithChangedLimits((quantity, limit) => ChangeIn($"{quantity}.{limit}")));
        return form.RedirectTo(Links.Standard(command.Name.Trim()), "The standard is saved.");

        string? ChangeIn(string box) => form.IsUntouched(box) ? null : form.TextIn(box) ?? "";
    }

    private static async Task<IResult> SignCheckpointAsync(PostedForm form)
    {
        var checkpoint = await form.Http.CheckpointSigner.MakeAsync(form.Http.RequestAborted);
        return form.RedirectBack($"Checkpoint {checkpoint.Number} is signed.");
    }

    private static async Task<IResult> RetryAsync(PostedForm form)
    {
        var outcome = await form.Http.RetryMessageAsync(form.Bind<RetryForm>().Id);
        return form.RedirectBack(outcome == RetryOutcome.Handled
            ? "The message is handled."
            : "The notice is being sent again. It leaves this list when it has arrived.");
    }

    private sealed record RetryForm(Guid Id);
}
