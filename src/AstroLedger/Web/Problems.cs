using AstroLedger.Database;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace AstroLedger.Web;

/// <summary>Turns refusals and faults into problem details (RFC 9457).</summary>
internal static partial class Problems
{
    private const string RetryAfterSeconds = "5";

    /// <summary>The status of a refusal, on a page and in the API alike.</summary>
    public static int StatusFor(RefusalException refusal) => refusal switch
    {
        ForbiddenException => Status403Forbidden,
        NotFoundException => Status404NotFound,
        ConflictException => Status409Conflict,
        ThrottledException => Status429TooManyRequests,
        _ => Status422UnprocessableEntity,
    };

    public static ProblemDetails ToProblem(this RefusalException refusal)
    {
        var problem = Problem(StatusFor(refusal), refusal.Message);
        problem.Extensions["code"] = refusal.Code;
        if (refusal.Field is not null)
        {
            problem.Extensions["field"] = refusal.Field;
        }

        if (refusal.Line is not null)
        {
            problem.Extensions["line"] = refusal.Line;
        }

        return problem;
    }

    public static Task WriteProblemAsync(this HttpContext http, int status, string detail) =>
        Results.Problem(Problem(status, detail)).ExecuteAsync(http);

    /// <summary>Gives a body to an error that has none. ASP.NET's own would be plain text for some callers.</summary>
    public static Task AnswerBareStatusAsync(StatusCodeContext context) =>
        Results.Problem(statusCode: context.HttpContext.Response.StatusCode).ExecuteAsync(context.HttpContext);

    /// <summary>The middleware that answers whatever a later one throws.</summary>
    public static async Task AnswerFaultsAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            await Results.Problem(Report(http, fault)).ExecuteAsync(http);
        }
    }

    /// <summary>The problem with which a fault is answered. One that is not the caller's is also logged.</summary>
    public static ProblemDetails Report(HttpContext http, Exception fault)
    {
        var problem = Describe(fault);
        if (problem.Status >= Status500InternalServerError)
        {
            var log = http.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(Problems));
            LogFailure(log, fault, http.Request.Path);
        }

        if (problem.Status == Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = RetryAfterSeconds;
        }

        return problem;
    }

    public static ProblemDetails Describe(Exception fault) => fault switch
    {
        RefusalException refusal => refusal.ToProblem(),
        BadHttpRequestException malformed => Problem(malformed.StatusCode, malformed.Message),
        ReductionFailedException when DatabaseFault.FindIn(fault) is { IsTransient: true } outage => Problem(
            Status503ServiceUnavailable,
            $"The change is recorded, and its results will follow. {DatabaseFault.Explain(outage)}"),
        ReductionFailedException or AlteredFileException => Problem(Status500InternalServerError, fault.Message),
        ProjUnavailableException => Problem(Status500InternalServerError, fault.Message),
        _ when LedgerHost.IsLostRace(fault) => new ConflictException(DatabaseFault.LostRace).ToProblem(),
        _ when DatabaseFault.FindIn(fault) is { } cause =>
            Problem(Status503ServiceUnavailable, DatabaseFault.Explain(cause)),
        _ => Problem(Status500InternalServerError, "This is a fault in the program. The server's log has its details."),
    };

    private static ProblemDetails Problem(int status, string detail) => new() { Status = status, Detail = detail };

    [LoggerMessage(LogLevel.Error, "{Path} failed")]
    private static partial void LogFailure(ILogger log, Exception fault, PathString path);
}
