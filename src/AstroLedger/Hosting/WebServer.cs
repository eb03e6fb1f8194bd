using AstroLedger.Access;
using AstroLedger.Api;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Output;
using AstroLedger.Pages;
using AstroLedger.Web;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Serilog;

namespace AstroLedger.Hosting;

/// <summary>A node of the ledger that stays up, with the pages and the API in front of it.</summary>
internal static class WebServer
{
    /// <remarks>The builder is an empty one, so that no settings file or variable can change the address.</remarks>
    public static WebApplicationBuilder CreateBuilder(
        string connection,
        TextWriter log,
        string? contentRoot = null,
        bool verbose = false,
        int requestsPerSecond = RateLimits.DefaultRequestsPerSecond)
    {
        var program = typeof(WebServer).Assembly;
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = program.GetName().Name,
            ContentRootPath = contentRoot ?? AppContext.BaseDirectory,
        });
        builder.WebHost
            .UseKestrelCore()
            .ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Uploads.MostBytes);
        builder.Services
            .AddServerLog(log, verbose)
            .AddLedger(connection, program)
            .AddHostedService<MaintenanceService>()
            .AddPages()
            .AddAccess(requestsPerSecond)
            .AddApi()
            .AddProblemDetails()
            .AddHealthChecks().AddCheck<LedgerHealthCheck>("database");
        return builder;
    }

    public static WebApplication MapRoutes(WebApplication app)
    {
        var requestLog = app.Services.GetRequiredService<Serilog.ILogger>();
        app.UseSerilogRequestLogging(options => options.Logger = requestLog);
        app.UseStatusCodePages(Problems.AnswerBareStatusAsync);
        app.Use(Problems.AnswerFaultsAsync);
        app.Use(RouteValues.DecodeSlashesAsync);
        app.Use(LedgerRequests.ReportOutcomeAsync);
        app.UseAccess();

        app.MapPages();
        app.MapApi();
        var health = new HealthCheckOptions { ResponseWriter = LedgerHealthCheck.WriteAsync };
        app.MapHealthChecks("/health", health).AllowAnonymous();
        return app;
    }
}
