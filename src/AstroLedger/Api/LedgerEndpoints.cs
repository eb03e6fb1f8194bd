using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What concerns the ledger as a whole.</summary>
[Tags("Ledger")]
public static class LedgerEndpoints
{
    /// <summary>The body is the file itself, or a zip archive of such files.</summary>
    [WolverinePost("/api/imports")]
    public static async Task<Results<Ok<ImportReport>, ProblemHttpResult>> Import(
        HttpContext http, string? file, string? reason, string? station, bool asNew, string? replaces, bool dryRun, string? programme,
        IQuerySession db)
    {
        var upload = new NamedFile(file ?? "book.csv", await http.ReadBodyAsync());
        var options = new ImportOptions(reason, station, asNew, replaces is null ? null : await Session.FindAsync(db, replaces))
        {
            DryRun = dryRun,
            Programme = programme,
        };
        var report = await http.Clerk.ImportAsync([.. upload.Books()], options, new Request(http.Author), http.RequestAborted);
        return report.Refused.Count == 0
            ? TypedResults.Ok(report)
            : TypedResults.Problem(
                string.Join('\n', report.Refused.Select(book => book.Message)),
                statusCode: report.Refused.All(book => book.IsConflict)
                    ? StatusCodes.Status409Conflict
                    : StatusCodes.Status422UnprocessableEntity,
                extensions: new Dictionary<string, object?> { ["sessions"] = report.Sessions });
    }

    [WolverinePost("/api/rebuild")]
    public static Task<Rebuilt> RebuildAll(IQuerySession db, CancellationToken cancel) => Rebuild.RunAsync(db.DocumentStore, cancel);
}
