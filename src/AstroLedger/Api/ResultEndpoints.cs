using System.Text;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Printing;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Files for other programs, and computation sheets.</summary>
[Tags("Results")]
public static class ResultEndpoints
{
    /// <summary>A download of more stations than this is named by their number.</summary>
    private const int MostStationsNamed = 2;

    [WolverineGet("/api/results/{format}"), RequireRole(Role.Reader), DownloadsResults]
    public static async Task<FileContentHttpResult> DownloadResults(
        string format, string[]? station, string[]? commonMark, IQuerySession db)
    {
        var fileFormat = ResultFormat.Named(format);
        var results = await CurrentResults.LoadAsync(db, station ?? []);
        var file = fileFormat.Write(results.WithCommonMarks(commonMark ?? []));
        var subjects = (station ?? []).Length switch
        {
            0 => [],
            <= MostStationsNamed => results.Select(found => found.Station),
            _ => [$"{results.Count} stations"],
        };
        var name = DownloadName.For(fileFormat.Extension, [.. subjects, "results"]);
        return TypedResults.File(file.Content, fileFormat.MediaType, name);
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

    private static FileContentHttpResult ToPdf(ComputationSheet sheet, string?[] subject, string? asOf)
    {
        var name = DownloadName.For(".pdf", [.. subject, "sheet", asOf is null ? null : $"as of {asOf}"]);
        return TypedResults.File(SheetPdf.Write(sheet).Content, "application/pdf", name);
    }
}
