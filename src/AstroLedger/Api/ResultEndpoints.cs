using System.Text;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Files for other programs, and computation sheets.</summary>
[Tags("Results")]
public static class ResultEndpoints
{
    [WolverineGet("/api/results/{format}")]
    public static async Task<FileContentHttpResult> Results(string format, string[]? station, IQuerySession db)
    {
        var kind = ResultFormat.Named(format);
        var file = kind.Write(await CurrentResults.LoadAsync(db, station ?? []));
        return TypedResults.File(file.Content, kind.MediaType, $"results{kind.Extension}");
    }

    [WolverineGet("/api/sessions/{id}/book")]
    public static async Task<FileContentHttpResult> Book(string id, bool first, IQuerySession db)
    {
        var session = await Session.FindAsync(db, id);
        var book = Encoding.UTF8.GetBytes(await WrittenBack.ToCsvAsync(db, session, first));
        return TypedResults.File(book, "text/csv; charset=utf-8", $"session-{Session.Short(session)}.csv");
    }

    [WolverineGet("/api/sessions/{id}/sheet")]
    public static async Task<FileContentHttpResult> SessionSheet(string id, IQuerySession db) =>
        Pdf(await ComputationSheets.OfSessionAsync(db, await Session.FindAsync(db, id)));

    [WolverineGet("/api/stations/{name}/sheet")]
    public static async Task<FileContentHttpResult> StationSheet(string name, IQuerySession db) =>
        Pdf(await ComputationSheets.OfStationAsync(db, name.Decoded()));

    /// <summary>It is named by its reference, which holds no text of a user's.</summary>
    private static FileContentHttpResult Pdf(ComputationSheet sheet) => TypedResults.File(
        SheetPdf.Write(sheet).Content, "application/pdf", $"{sheet.Reference.Replace(",", "").Replace(' ', '-').ToLowerInvariant()}.pdf");
}
