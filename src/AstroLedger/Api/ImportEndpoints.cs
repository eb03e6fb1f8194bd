using AstroLedger.Access;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Imports;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The import of field books.</summary>
[Tags("Ledger")]
public static class ImportEndpoints
{
    /// <summary>The body is a field book or a table of results, or a zip archive of them.</summary>
    [WolverinePost("/api/imports"), RequireRole(Role.Observer), ReadsBody(BodyKind.File), RecordsInPart]
    public static async Task<Results<Ok<ImportReport>, ProblemHttpResult>> Import(
        HttpContext http,
        string? file,
        string? reason,
        string? station,
        bool asNew,
        string? replaces,
        bool dryRun,
        string? programme,
        string[]? column,
        string[]? allRows,
        int[]? row,
        IQuerySession db)
    {
        var upload = new GatheredBooks();
        upload.AddUpload(new NamedFile(file ?? "book.csv", await http.ReadBodyAsync()));
        var choices = Choose(reason, station, asNew, replaces, dryRun, programme);
        var mapping = new TableMapping(column ?? [], allRows ?? [], row ?? []);
        var options = await choices.ToOptionsAsync(db) with { Mapping = mapping };
        return Answer(http, await http.ImportAsync(upload, options));
    }

    /// <summary>The body is a form with a total station's file or a robot's log, and its header.</summary>
    [StrictQuery]
    [WolverinePost("/api/imports/instrument"), RequireRole(Role.Observer), ReadsBody(BodyKind.InstrumentForm)]
    [RecordsInPart]
    public static async Task<Results<Ok<ImportReport>, ProblemHttpResult>> ImportFromInstrument(
        HttpContext http,
        string? reason,
        string? station,
        bool asNew,
        string? replaces,
        bool dryRun,
        string? programme,
        IQuerySession db)
    {
        var transcript = await InstrumentForm.ReadAsync(http);
        var upload = new GatheredBooks();
        upload.AddUpload(new NamedFile(transcript.Name, transcript.ToCsv()));
        var options = await Choose(reason, station, asNew, replaces, dryRun, programme).ToOptionsAsync(db);
        return Answer(http, await http.ImportAsync(upload, options with { Transcript = transcript }));
    }

    private static ImportChoices Choose(
        string? reason, string? station, bool asNew, string? replaces, bool dryRun, string? programme) => new()
        {
            Reason = reason,
            Station = station,
            Programme = programme,
            AsNew = asNew,
            Replaces = replaces,
            DryRun = dryRun,
        };

    private static Results<Ok<ImportReport>, ProblemHttpResult> Answer(HttpContext http, ImportReport report)
    {
        var problem = report.Fault is { } fault ? Problems.Report(http, fault) : report.ToRefusal()?.ToProblem();
        if (problem is null)
        {
            return TypedResults.Ok(report);
        }

        // Each book stands alone, so some may have been recorded.
        problem.Extensions["sessions"] = report.Sessions;
        problem.Extensions["journals"] = report.Journals;
        problem.Extensions["refused"] = report.Refused;
        problem.Extensions["passedOver"] = report.PassedOver;
        if (report.Tables is { } tables)
        {
            problem.Extensions["tables"] = tables;
        }

        if (report.Scans is { } scans)
        {
            problem.Extensions["scans"] = scans;
        }

        return TypedResults.Problem(problem);
    }
}
