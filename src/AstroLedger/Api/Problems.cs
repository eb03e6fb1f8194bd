using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Api;

/// <summary>Turns refusals and faults into problem details (RFC 9457).</summary>
internal static partial class Problems
{
    public static async Task AnswerAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var (status, detail) = Describe(fault);
            if (status >= StatusCodes.Status500InternalServerError)
            {
                LogFailure(http.RequestServices.GetRequiredService<ILogger<Clerk>>(), fault, http.Request.Path);
            }

            if (status == StatusCodes.Status503ServiceUnavailable)
            {
                http.Response.Headers.RetryAfter = "5";
            }

            await WriteAsync(http, status, detail);
        }
    }

    public static Task WriteAsync(HttpContext http, int status, string detail) =>
        Results.Problem(detail, statusCode: status).ExecuteAsync(http);

    private static (int Status, string Detail) Describe(Exception fault) => fault switch
    {
        BadHttpRequestException bad => (bad.StatusCode, bad.Message),
        ForbiddenException => (StatusCodes.Status403Forbidden, fault.Message),
        NotFoundException => (StatusCodes.Status404NotFound, fault.Message),
        ConflictException => (StatusCodes.Status409Conflict, fault.Message),
        ThrottledException => (StatusCodes.Status429TooManyRequests, fault.Message),
        RefusalException => (StatusCodes.Status422UnprocessableEntity, fault.Message),
        ReductionFailedException when DatabaseFault.In(fault) is { IsTransient: true } cause => (
            StatusCodes.Status503ServiceUnavailable,
            $"The change is recorded, and its results will follow. {DatabaseFault.Explain(cause)}"),
        ReductionFailedException => (StatusCodes.Status500InternalServerError, fault.Message),
        _ when LedgerHost.IsLostRace(fault) => (StatusCodes.Status409Conflict, DatabaseFault.LostRace),
        _ when DatabaseFault.In(fault) is { } cause => (StatusCodes.Status503ServiceUnavailable, DatabaseFault.Explain(cause)),
        _ => (StatusCodes.Status500InternalServerError, "This is a fault in the program. The server's log has its details."),
    };

    [LoggerMessage(LogLevel.Error, "{Path} failed")]
    private static partial void LogFailure(ILogger log, Exception fault, PathString path);
}
