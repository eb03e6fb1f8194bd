using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Imports;

/// <summary>What an import did, or would do, with the first of its books as they were understood.</summary>
internal sealed record ImportStep(UploadedBooks Upload, ImportReport? Report, IReadOnlyList<BookPreview> Previews);

internal static class ImportRoutes
{
    /// <summary>Each preview costs a reduction, and takes up much of the page.</summary>
    private const int MostPreviews = 20;

    public static void MapImport(this IEndpointRouteBuilder site) =>
        site.MapPage<ImportPage>("/import", Role.Observer)
            .MapForm("look", Role.Observer, form => ImportAsync(form, isDryRun: true))
            .MapForm("record", Role.Observer, form => ImportAsync(form, form.Bind<RecordForm>().OnlyLooks));

    private static async Task<IResult> ImportAsync(PostedForm form, bool isDryRun)
    {
        var upload = UploadedBooks.Read(form);
        var books = upload.Books();

        // If one of the choices is refused, the page must still hold the files.
        form.Http.Features.Set(new ImportStep(upload, Report: null, Previews: []));

        var choices = form.Bind<ImportChoices>() with { DryRun = isDryRun };
        var options = await choices.ToOptionsAsync(form.Db) with { TranscribedFrom = upload.Sources };
        var report = await form.Http.ImportAsync(books, options);
        if (!isDryRun && report is { Sessions: [var only], Journals: [], Refused: [] })
        {
            var message = only.Outcome == ImportOutcome.Unchanged ? "It was recorded before." : "The book is recorded.";
            return form.RedirectTo(Links.Session(only.Id), message);
        }

        if (report.ToRefusal() is { } refusal)
        {
            form.Http.Response.StatusCode = Problems.StatusFor(refusal);
        }

        var previews = new List<BookPreview>();
        foreach (var (name, read) in isDryRun ? books.Take(MostPreviews) : [])
        {
            previews.AddRange(await BookPreview.ListAsync(form.Db, name, read));
        }

        return form.ShowPage(new ImportStep(upload, report, previews));
    }

    private sealed record RecordForm(string? Step)
    {
        /// <summary>Where the preview showed nothing to record, the form's button asks for another preview.</summary>
        public bool OnlyLooks => Step == "look";
    }
}
