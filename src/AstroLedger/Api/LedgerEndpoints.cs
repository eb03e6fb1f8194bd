using AstroLedger.Access;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Operating;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What concerns the ledger as a whole: imports, projections and failed messages.</summary>
[Tags("Ledger")]
public static class LedgerEndpoints
{
    /// <summary>The body is a field book, or a zip archive of field books.</summary>
    [WolverinePost("/api/imports"), RequireRole(Role.Observer), ReadsBody(BodyKind.File)]
    public static async Task<Results<Ok<ImportReport>, ProblemHttpResult>> Import(
        HttpContext http,
        string? file,
        string? reason,
        string? station,
        bool asNew,
        string? replaces,
        bool dryRun,
        string? programme,
        IQuerySession db)
    {
        var upload = new NamedFile(file ?? "book.csv", await http.ReadBodyAsync());
        var choices = new ImportChoices
        {
            Reason = reason,
            Station = station,
            Programme = programme,
            AsNew = asNew,
            Replaces = replaces,
            DryRun = dryRun,
        };

        var options = await choices.ToOptionsAsync(db);
        var report = await http.ImportAsync([.. upload.Books()], options);
        if (report.ToRefusal() is not { } refusal)
        {
            return TypedResults.Ok(report);
        }

        // Each book stands alone, so the others of an archive may have been recorded.
        var problem = refusal.ToProblem();
        problem.Extensions["sessions"] = report.Sessions;
        return TypedResults.Problem(problem);
    }

    [WolverinePost("/api/rebuild"), RequireRole(Role.Administrator), IdempotencyKey(KeyUse.Ignored)]
    public static Task<RebuildReport> RebuildProjections(IQuerySession db, CancellationToken cancel) =>
        Rebuild.RunAsync(db.DocumentStore, cancel);

    [WolverineGet("/api/failures"), RequireRole(Role.Administrator)]
    public static Task<IReadOnlyList<FailedMessage>> ListFailures(HttpContext http) =>
        http.FailedMessages.ListAsync(http.RequestAborted);

    /// <summary>The answer lists the messages that are still parked.</summary>
    [WolverinePost("/api/failures/{id}/retry"), RequireRole(Role.Administrator)]
    public static async Task<IReadOnlyList<FailedMessage>> Retry(HttpContext http, Guid id)
    {
        await http.RetryMessageAsync(id);
        return await ListFailures(http);
    }
}
