using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Constants;

internal static class ConstantsRoutes
{
    public static void MapConstants(this IEndpointRouteBuilder site)
    {
        site.MapPage<SetsPage>("/constants", Role.Reader)
            .MapForm("add", Role.Administrator, AddAsync, Uploads.MostConstantsBytes);

        site.MapPage<SetPage>("/constants/{name}", Role.Reader)
            .MapForm("adopt", Role.Administrator, AdoptAsync);

        site.MapPage<TrialPage>("/constants/{name}/trial", Role.Reader)
            .MapForm("adopt", Role.Administrator, AdoptAsync);

        site.MapPage<AdoptionProgress>("/adoption", Role.Reader);
        site.MapPage<ExplanationPage>("/why", Role.Reader);
    }

    private static async Task<IResult> AddAsync(PostedForm form)
    {
        var command = form.Bind<ConstantsInput>().ToCommand(form.FilesIn, form.TextIn);
        await form.SendAsync(command);
        return form.RedirectTo(Links.Constants(command.Name.Trim()), "The set is made. No result has changed.");
    }

    private static async Task<IResult> AdoptAsync(PostedForm form)
    {
        var http = form.Http;
        var command = form.Bind<AdoptConstants>(form.Subject);
        await http.Dispatcher.AdoptAsync(form.Db, command, http.ToLedgerRequest(), wait: false, http.RequestAborted);
        return form.RedirectTo("/constants", "The constants are adopted.");
    }
}
