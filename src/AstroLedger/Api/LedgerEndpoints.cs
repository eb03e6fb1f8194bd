using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Wait">Whether the answer waits until every result has followed.</param>
public sealed record Adoption(string Reason, bool Wait = true);

/// <summary>What concerns the ledger as a whole.</summary>
[Tags("Ledger")]
public static class LedgerEndpoints
{
    /// <summary>The body is the file itself, or a zip archive of such files.</summary>
    [WolverinePost("/api/imports")]
    public static async Task<Results<Ok<ImportReport>, ProblemHttpResult>> Import(
        HttpContext http, string? file, string? reason, string? station, bool asNew, string? replaces, bool dryRun, IQuerySession db)
    {
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body, http.RequestAborted);
        var options = new ImportOptions(reason, station, asNew, replaces is null ? null : await Session.FindAsync(db, replaces));
        var report = await http.RequestServices.GetRequiredService<Clerk>().ImportAsync(
            BooksIn(body, file ?? "book.csv"), options with { DryRun = dryRun }, new Request(http.AsRequest().Author), http.RequestAborted);
        return report.Refused.Count == 0
            ? TypedResults.Ok(report)
            : TypedResults.Problem(
                string.Join('\n', report.Refused.Select(book => book.Message)),
                statusCode: report.Refused.All(book => book.IsConflict)
                    ? StatusCodes.Status409Conflict
                    : StatusCodes.Status422UnprocessableEntity,
                extensions: new Dictionary<string, object?> { ["sessions"] = report.Sessions });
    }

    [WolverineGet("/api/constants")]
    public static Task<IReadOnlyList<ConstantsView>> Sets(IQuerySession db) => ConstantsView.ListAsync(db);

    [WolverineGet("/api/constants/{name}")]
    public static Task<ConstantsView> Set(string name, IQuerySession db) => ConstantsView.LoadAsync(db, name);

    [WolverinePost("/api/constants/{name}/adopt")]
    public static async Task<ConstantsView> Adopt(Adoption body, string name, HttpContext http, Clerk clerk, IQuerySession db)
    {
        var command = new AdoptConstants(name, body.Reason);
        await (body.Wait ? http.SendAsync(command) : clerk.RecordAsync(command, http.AsRequest(), http.RequestAborted));
        return await Set(name, db);
    }

    [WolverinePost("/api/rebuild")]
    public static Task<Rebuilt> RebuildAll(IQuerySession db, CancellationToken cancel) => Rebuild.RunAsync(db.DocumentStore, cancel);

    private static IReadOnlyList<(string Name, Func<byte[]> Read)> BooksIn(MemoryStream body, string name) =>
        Archives.IsArchive(name) ? [.. Archives.FilesIn(body, name).Where(file => BookFiles.IsBook(file.Name))] : [(name, body.ToArray)];
}
