using AstroLedger.Api;
using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Imports;

/// <summary>What an import did, or would do, with the first of its books as they were understood.</summary>
internal sealed record ImportStep(Upload Upload, ImportReport? Report, IReadOnlyList<BookPreview> Previews);

internal static class ImportRoutes
{
    /// <summary>Each is a reduction, and a long part of the page.</summary>
    private const int MostPreviewed = 20;

    public static void MapImport(this IEndpointRouteBuilder site) => site.MapPage<ImportPage>("/import")
        .Form("look", form => RunAsync(form, isDryRun: true))
        .Form("record", form => RunAsync(form, isDryRun: form["step"] == "look"));

    private static async Task<IResult?> RunAsync(Posted form, bool isDryRun)
    {
        var upload = Upload.Of(form);
        var books = upload.Books();
        form.Show(new ImportStep(upload, null, []));
        var replaced = form.Optional("replaces") is { } id ? await Session.FindAsync(form.Db, id) : (Guid?)null;
        var options = new ImportOptions(form.Optional("reason"), form.Optional("station"), form["as-new"] == "yes", replaced)
        {
            DryRun = isDryRun,
            Programme = form.Optional("programme"),
            Sources = upload.Sources,
        };
        var report = await form.Clerk.ImportAsync(books, options, new Request(form.Http.Author), form.Http.RequestAborted);
        if (!isDryRun && report is { Sessions: [var only], Journals: [], Refused: [] })
        {
            return form.To(
                Links.Session(only.Id), only.Outcome == ImportOutcome.Unchanged ? "It was recorded before." : "The book is recorded.");
        }

        var previews = new List<BookPreview>();
        foreach (var (name, read) in isDryRun ? books.Take(MostPreviewed) : [])
        {
            previews.AddRange(await BookPreview.OfAsync(form.Db, name, read));
        }

        return form.Show(new ImportStep(upload, report, previews));
    }
}
