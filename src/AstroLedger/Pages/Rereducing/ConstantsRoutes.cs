using AstroLedger.Api;
using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;
using AstroLedger.Reduction;

namespace AstroLedger.Pages.Rereducing;

internal static class ConstantsRoutes
{
    public static void MapConstants(this IEndpointRouteBuilder site)
    {
        site.MapPage<SetsPage>("/constants").Form("add", AddAsync, Uploads.MostConstantsBytes);
        site.MapPage<SetPage>("/constants/{name}").Form("adopt", AdoptAsync);
        site.MapPage<TrialPage>("/constants/{name}/trial").Form("adopt", AdoptAsync);
        site.MapPage<AdoptionProgress>("/adoption");
        site.MapPage<WhyPage>("/why");
    }

    private static async Task<IResult?> AddAsync(Posted form)
    {
        await form.SendAsync(new AddConstants(form["name"], form["base"])
        {
            Description = form.Optional("description"),
            Files =
            [
                .. from kind in FileKind.All
                   from file in form.Files(kind.Option)
                   select new ConstantsFile(kind.Name, file.Name, file.Content),
            ],
            Corrections = form.Files("corrections").FirstOrDefault(),
            Choices = ModelChoice.All.ToDictionary(choice => choice.Name, choice => form.Optional(choice.Name)),
        });
        return form.To(Links.Constants(form["name"].Trim()), "The set is made. No result has changed.");
    }

    private static async Task<IResult?> AdoptAsync(Posted form)
    {
        var command = new AdoptConstants(form.Route("name"), form.Reason);
        await form.Clerk.AdoptAsync(form.Db, command, form.Http.AsRequest(), wait: false, form.Http.RequestAborted);
        return form.To("/constants", "The constants are adopted.");
    }
}
