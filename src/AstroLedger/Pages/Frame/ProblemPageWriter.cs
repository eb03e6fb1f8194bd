namespace AstroLedger.Pages.Frame;

/// <summary>Where a program would get problem details, a person who asked for a page gets a page.</summary>
internal sealed class ProblemPageWriter : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context) =>
        context.HttpContext.Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal);

    /// <remarks>
    /// A page that failed half-way has used up the request's renderer, and has set a header that the next page would
    /// set again. So this page gets a new scope of services, and the header is removed.
    /// </remarks>
    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var http = context.HttpContext;
        var requestServices = http.RequestServices;
        await using var scope = requestServices.CreateAsyncScope();
        http.RequestServices = scope.ServiceProvider;
        try
        {
            http.Response.Headers.Remove("blazor-enhanced-nav");
            http.Features.Set(context.ProblemDetails);
            http.Features.Set<RefusedForm>(null);
            await PageRoutes.Render<ProblemPage>(http).ExecuteAsync(http);
        }
        finally
        {
            http.RequestServices = requestServices;
        }
    }
}
