using System.Text;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Printing;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Files for other programs, datasheets and computation sheets.</summary>
[Tags("Results")]
public static class ResultEndpoints
{
    /// <summary>A download of more stations than this is named by their number.</summary>
    private const int MostStationsNamed = 2;

    [WolverineGet("/api/results/{format}"), RequireRole(Role.Reader), DownloadsResults]
    public static Task<FileStreamHttpResult> DownloadResults(
        string format, string? layout, string[]? station, string[]? commonMark, HttpContext http, IQuerySession db)
    {
        var export = new ResultExport(ResultFormat.Named(format).InLayout(layout), commonMark ?? []);
        var wanted = station ?? [];
        return http.DownloadAsync(
            export,
            file => export.WriteCurrentAsync(db.DocumentStore, wanted, file, http.RequestAborted),
            written => [.. NameStations(written.Stations), "results", layout]);

        IEnumerable<string> NameStations(IReadOnlyList<string> names) => wanted.Length switch
        {
            0 => [],
            <= MostStationsNamed => names,
            _ => [$"{names.Count} stations"],
        };
    }

    [WolverineGet("/api/sessions/{id}/book"), RequireRole(Role.Reader), Downloads("text/csv")]
    public static async Task<FileContentHttpResult> DownloadBook(string id, bool first, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var book = Encoding.UTF8.GetBytes(await SessionCsv.WriteAsync(db, sessionId, first));
        var subject = await ComputationSheets.NameSessionAsync(db, sessionId);
        var name = DownloadName.For(".csv", [.. subject, first ? "as first written" : null]);
        return TypedResults.File(book, "text/csv; charset=utf-8", name);
    }

    [WolverineGet("/api/sessions/{id}/sheet"), RequireRole(Role.Reader), Downloads("application/pdf")]
    public static async Task<FileContentHttpResult> DownloadSessionSheet(string id, string? asOf, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var sheet = await ComputationSheets.ForSessionAsync(db, sessionId, asOf);
        return ToPdf(sheet, await ComputationSheets.NameSessionAsync(db, sessionId), asOf);
    }

    [WolverineGet("/api/stations/{name}/sheet"), RequireRole(Role.Reader), Downloads("application/pdf")]
    public static async Task<FileContentHttpResult> DownloadStationSheet(string name, string? asOf, IQuerySession db)
    {
        var sheet = await ComputationSheets.ForStationAsync(db, name, asOf);
        return ToPdf(sheet, [sheet.Title], asOf);
    }

    [StrictQuery]
    [WolverineGet("/api/stations/{name}/datasheet"), RequireRole(Role.Reader), Downloads("application/pdf")]
    public static async Task<FileContentHttpResult> DownloadDatasheet(string name, IQuerySession db)
    {
        var sheet = await Datasheets.ForStationAsync(db, name);
        var fileName = DownloadName.For(".pdf", sheet.Title, "datasheet");
        return TypedResults.File(SheetPdf.Write(sheet).Content, "application/pdf", fileName);
    }

    private static FileContentHttpResult ToPdf(ComputationSheet sheet, string?[] subject, string? asOf)
    {
        var name = DownloadName.For(".pdf", [.. subject, "sheet", asOf is null ? null : $"as of {asOf}"]);
        return TypedResults.File(SheetPdf.Write(sheet).Content, "application/pdf", name);
    }
}
