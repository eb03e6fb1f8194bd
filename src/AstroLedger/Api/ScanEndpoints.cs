using AstroLedger.Access;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Scans;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record TypingRequest(
    IReadOnlyList<HeaderEntry> Header,
    IReadOnlyList<TypedRow> Rows,
    long? ExpectedVersion = null,
    bool WithoutResult = false);

public sealed record TypingWithdrawalRequest(string Typist, string Reason, long? ExpectedVersion = null);

/// <param name="Values">What the paper says, by the number of the difference.</param>
public sealed record SettlementRequest(IReadOnlyDictionary<int, string> Values, long? ExpectedVersion = null);

public sealed record ScanRecordingRequest(
    string? Reason = null,
    string? Station = null,
    bool AsNew = false,
    string? Programme = null,
    long? ExpectedVersion = null);

/// <summary>The queue of scans, and their typing.</summary>
[Tags("Scans")]
[StrictQuery]
public static class ScanEndpoints
{
    [WolverineGet("/api/scans"), RequireRole(Role.Reader)]
    public static Task<QueueView> List(string? box, string? state, int? page, IQuerySession db) =>
        QueueView.LoadAsync(db, box, state, page ?? 1);

    /// <summary>The body is a scan, or a zip archive of them.</summary>
    [WolverinePost("/api/scans"), RequireRole(Role.Observer), ReadsBody(BodyKind.File), RecordsInPart]
    public static async Task<Results<Ok<QueueReport>, ProblemHttpResult>> Queue(
        HttpContext http, string? file, string? box, bool together, int? part)
    {
        var upload = new GatheredScans();
        upload.AddUpload(new NamedFile(file ?? "scan", await http.ReadBodyAsync()));
        var options = new QueueOptions(box, together, part);
        var report = await http.Dispatcher.QueueAsync(upload, options, http.Author, http.RequestAborted);
        if (report.ToRefusal()?.ToProblem() is not { } problem)
        {
            return TypedResults.Ok(report);
        }

        problem.Extensions["scans"] = report.Scans;
        problem.Extensions["passedOver"] = report.PassedOver;
        return TypedResults.Problem(problem);
    }

    [WolverineGet("/api/scans/{id}"), RequireRole(Role.Reader)]
    public static async Task<ScanView> Show(string id, HttpContext http, IQuerySession db) =>
        await ScanView.LoadAsync(db, await Scan.FindAsync(db, id), http.Author);

    [WolverineGet("/api/scans/{id}/files/{hash}"), RequireRole(Role.Reader), DownloadsScan]
    public static async Task<FileContentHttpResult> Download(string id, string hash, HttpContext http, IQuerySession db)
    {
        var (file, content) = await Scan.ReadFileAsync(db, await Scan.FindAsync(db, id), hash);
        return AttachmentEndpoints.ShowInPlace(http, file.File, file.Sha256, file.MediaType, content);
    }

    [WolverinePost("/api/scans/{id}/typings"), RequireRole(Role.Observer)]
    public static Task<ScanView> HandIn(TypingRequest body, string id, HttpContext http, IQuerySession db) => SendAsync(
        http, db, id, scan => new HandInTyping(scan, new(body.Header, body.Rows))
        {
            ExpectedVersion = body.ExpectedVersion,
            WithoutResult = body.WithoutResult,
        });

    [WolverinePost("/api/scans/{id}/withdraw-typing"), RequireRole(Role.Observer)]
    public static Task<ScanView> Withdraw(
        TypingWithdrawalRequest body, string id, HttpContext http, IQuerySession db) => SendAsync(
        http, db, id, scan => new WithdrawTyping(scan, body.Typist, body.Reason)
        {
            ExpectedVersion = body.ExpectedVersion,
        });

    [WolverinePost("/api/scans/{id}/settle"), RequireRole(Role.Observer)]
    public static Task<ScanView> Settle(SettlementRequest body, string id, HttpContext http, IQuerySession db) =>
        SendAsync(
            http, db, id, scan => new SettleDifferences(scan, body.Values) { ExpectedVersion = body.ExpectedVersion });

    [WolverinePost("/api/scans/{id}/record"), RequireRole(Role.Observer)]
    public static Task<ScanView> Record(ScanRecordingRequest body, string id, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, id, scan => new RecordScan(scan, body.Reason, body.Station, body.AsNew, body.Programme)
        {
            ExpectedVersion = body.ExpectedVersion,
        });

    [WolverinePost("/api/scans/{id}/set-aside"), RequireRole(Role.Observer)]
    public static Task<ScanView> SetAside(ReasonRequest body, string id, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, id, scan => new SetScanAside(scan, body.Reason));

    [WolverinePost("/api/scans/{id}/restore"), RequireRole(Role.Observer)]
    public static Task<ScanView> Restore(ReasonRequest body, string id, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, id, scan => new RestoreScan(scan, body.Reason));

    private static async Task<ScanView> SendAsync(
        HttpContext http, IQuerySession db, string id, Func<Guid, object> makeCommand)
    {
        var scan = await Scan.FindAsync(db, id);
        await http.SendAsync(makeCommand(scan));
        return await ScanView.LoadAsync(db, scan, http.Author);
    }
}
