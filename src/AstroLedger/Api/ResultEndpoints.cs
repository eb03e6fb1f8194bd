using System.Text;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Printing;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Files for other programs, and computation sheets.</summary>
[Tags("Results")]
public static class ResultEndpoints
{
    [WolverineGet("/api/results/{format}"), RequireRole(Role.Reader)]
    public static async Task<FileContentHttpResult> DownloadResults(string format, string[]? station, IQuerySession db)
    {
        var fileFormat = ResultFormat.Named(format);
        var file = fileFormat.Write(await CurrentResults.LoadAsync(db, station ?? []));
        return TypedResults.File(file.Content, fileFormat.MediaType, $"results{fileFormat.Extension}");
    }

    [WolverineGet("/api/sessions/{id}/book"), RequireRole(Role.Reader)]
    public static async Task<FileContentHttpResult> DownloadBook(string id, bool first, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var book = Encoding.UTF8.GetBytes(await SessionCsv.WriteAsync(db, sessionId, first));
        return TypedResults.File(book, "text/csv; charset=utf-8", $"session-{Session.ShortId(sessionId)}.csv");
    }

    [WolverineGet("/api/sessions/{id}/sheet"), RequireRole(Role.Reader)]
    public static async Task<FileContentHttpResult> DownloadSessionSheet(string id, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        return ToPdf(await ComputationSheets.ForSessionAsync(db, sessionId));
    }

    [WolverineGet("/api/stations/{name}/sheet"), RequireRole(Role.Reader)]
    public static async Task<FileContentHttpResult> DownloadStationSheet(string name, IQuerySession db) =>
        ToPdf(await ComputationSheets.ForStationAsync(db, name));

    /// <summary>The file is named by the sheet's reference, which holds no text that a user wrote.</summary>
    private static FileContentHttpResult ToPdf(ComputationSheet sheet)
    {
        var name = sheet.Reference.Replace(",", "").Replace(' ', '-').ToLowerInvariant();
        return TypedResults.File(SheetPdf.Write(sheet).Content, "application/pdf", $"{name}.pdf");
    }
}
