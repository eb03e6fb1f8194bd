using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Constants;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Wait">Whether the answer waits until every result has been reduced again.</param>
public sealed record AdoptConstantsRequest(string Reason, bool Wait = true, long? ExpectedVersion = null);

[Tags("Constants")]
public static class ConstantsEndpoints
{
    [WolverineGet("/api/constants"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<ConstantsView>> List(IQuerySession db) => ConstantsView.ListAsync(db);

    [WolverineGet("/api/constants/{name}"), RequireRole(Role.Reader)]
    public static Task<ConstantsView> Show(string name, IQuerySession db) => ConstantsView.LoadAsync(db, name);

    [WolverinePost("/api/constants"), RequireRole(Role.Administrator), ReadsBody(BodyKind.ConstantsForm)]
    public static async Task<ConstantsView> Add(HttpContext http, IQuerySession db)
    {
        var command = await ConstantsForm.ReadAsync(http);
        await http.SendAsync(command, idempotencyKey: null);
        return await ConstantsView.WithFallbacksAsync(db, command.Name);
    }

    [WolverineGet("/api/constants/{name}/diff/{other}"), RequireRole(Role.Reader)]
    public static Task<ConstantsDiff> Diff(string name, string other, IQuerySession db) =>
        ConstantsDiff.LoadAsync(db, name, other);

    [WolverineGet("/api/constants/{name}/trial"), RequireRole(Role.Reader)]
    public static Task<Trial> Try(string name, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        Trial.RunAsync(db.DocumentStore, name, tolerance, null, cancel);

    [StrictQuery]
    [WolverineGet("/api/constants/{name}/trial/csv"), RequireRole(Role.Reader), Downloads("text/csv")]
    public static async Task<FileContentHttpResult> DownloadTrial(
        string name, IQuerySession db, CancellationToken cancel)
    {
        var trial = await Trial.RunAsync(db.DocumentStore, name, toleranceArcsec: null, progress: null, cancel);
        var subject = trial.Engine is null ? trial.To.Name : $"engine-{trial.Engine}";
        return TypedResults.File(trial.ToCsv(), "text/csv; charset=utf-8", $"trial-of-{subject}.csv");
    }

    [WolverinePost("/api/constants/{name}/adopt"), RequireRole(Role.Administrator)]
    public static Task<AdoptionView> Adopt(AdoptConstantsRequest body, string name, HttpContext http, IQuerySession db)
    {
        var command = new AdoptConstants(name, body.Reason) { ExpectedVersion = body.ExpectedVersion };
        return http.Dispatcher.AdoptAsync(db, command, http.ToLedgerRequest(), body.Wait, http.RequestAborted);
    }

    [WolverineGet("/api/adoption"), RequireRole(Role.Reader)]
    public static Task<AdoptionView> ShowAdoption(IQuerySession db) => AdoptionView.LatestAsync(db);
}
