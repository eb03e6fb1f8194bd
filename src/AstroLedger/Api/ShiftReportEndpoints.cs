using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Reports.Printing;
using AstroLedger.Reports.Shifts;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What a trial or an adoption of constants does to the archive: as data, as a PDF, and as a table.</summary>
[Tags("Constants")]
[StrictQuery]
public static class ShiftReportEndpoints
{
    [WolverineGet("/api/constants/{name}/report"), RequireRole(Role.Reader)]
    public static async Task<ShiftReport> ReportTrial(
        string name, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        await (await TrialSurvey.PrepareAsync(db, name)).ReportAsync(tolerance, cancel: cancel);

    [WolverineGet("/api/constants/{name}/report/{format}"), RequireRole(Role.Reader)]
    [Downloads("application/pdf", "text/csv")]
    public static async Task<FileStreamHttpResult> DownloadTrialReport(
        string name, string format, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        await DownloadAsync(await TrialSurvey.PrepareAsync(db, name), format, tolerance, cancel);

    [WolverineGet("/api/adoption/report"), RequireRole(Role.Reader)]
    public static async Task<ShiftReport> ReportAdoption(
        int? adoption, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        await (await AdoptionSurvey.PrepareAsync(db, adoption)).ReportAsync(tolerance, cancel: cancel);

    [WolverineGet("/api/adoption/report/{format}"), RequireRole(Role.Reader), Downloads("application/pdf", "text/csv")]
    public static async Task<FileStreamHttpResult> DownloadAdoptionReport(
        string format, int? adoption, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        await DownloadAsync(await AdoptionSurvey.PrepareAsync(db, adoption), format, tolerance, cancel);

    private static async Task<FileStreamHttpResult> DownloadAsync(
        ShiftSurvey survey, string format, double? tolerance, CancellationToken cancel)
    {
        var kind = survey.Change.Adoption is { } adoption ? $"adoption {adoption.Number}" : "trial";
        var name = DownloadName.For($".{format}", "report", kind, survey.Change.To.Name);
        if (format == "pdf")
        {
            var sheet = ShiftComposer.Compose(await survey.ReportAsync(tolerance, cancel: cancel));
            return TypedResults.Stream(new MemoryStream(SheetPdf.Write(sheet).Content), "application/pdf", name);
        }

        if (format != "csv")
        {
            throw new BadHttpRequestException("A report is downloaded as pdf or as csv.");
        }

        // The table is finished on disk first, so that a fault cannot leave the caller with half of it.
        var table = ScratchFile.Create();
        try
        {
            await survey.ReportAsync(tolerance, table, cancel: cancel);
            table.Position = 0;
            return TypedResults.Stream(table, "text/csv; charset=utf-8", name);
        }
        catch
        {
            await table.DisposeAsync();
            throw;
        }
    }
}
