namespace AstroLedger.Pages.Frame;

/// <summary>Where a program would get problem details, a person who asked for a page gets a page.</summary>
internal sealed class ProblemsForPeople : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context) =>
        context.HttpContext.Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal);

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        // A page that failed half-way has used up the request's renderer, and left a header that the next would add again.
        var http = context.HttpContext;
        var services = http.RequestServices;
        await using var fresh = services.CreateAsyncScope();
        http.RequestServices = fresh.ServiceProvider;
        try
        {
            http.Response.Headers.Remove("blazor-enhanced-nav");
            http.Features.Set(context.ProblemDetails);
            http.Features.Set<Refused>(null);
            await PageRoutes.Render<ProblemPage>(http).ExecuteAsync(http);
        }
        finally
        {
            http.RequestServices = services;
        }
    }
}
