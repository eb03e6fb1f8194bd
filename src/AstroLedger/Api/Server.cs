using AstroLedger.Access;
using AstroLedger.Ledger;
using AstroLedger.Pages;
using Marten;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Serilog;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The web server: a node of the ledger that stays up, with the API in front of it.</summary>
internal static class Server
{
    /// <remarks>The builder is an empty one, so that no settings file or variable can make the server listen elsewhere.</remarks>
    public static WebApplicationBuilder Builder(string connection, TextWriter log, string? contentRoot = null, bool verbose = false)
    {
        var program = typeof(Server).Assembly;
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = program.GetName().Name, ContentRootPath = contentRoot ?? AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = 32 << 20);
        builder.Services
            .AddLogs(log, serving: true, verbose)
            .AddLedger(connection, program)
            .AddHostedService<CatchUp>()
            .AddPages()
            .AddAccess()
            .AddWolverineHttp()
            .AddProblemDetails()
            .AddOpenApi(Description.Configure)
            .ConfigureHttpJsonOptions(json => PublicJson.Configure(json.SerializerOptions))
            .AddHealthChecks().AddCheck<DatabaseAnswers>("database", timeout: TimeSpan.FromSeconds(4));
        return builder;
    }

    public static WebApplication Map(WebApplication app)
    {
        var requests = app.Services.GetRequiredService<Serilog.ILogger>();
        app.UseSerilogRequestLogging(options => options.Logger = requests);
        app.UseStatusCodePages();
        app.Use(Problems.AnswerAsync);
        app.UseAccess();
        app.MapPages();
        app.MapWolverineEndpoints(options =>
        {
            options.RejectUnparseableQueryValues = true;
            options.AddMiddlewareByMessageType(typeof(RequiredBody));
        });
        app.MapOpenApi();
        app.MapHealthChecks("/health").AllowAnonymous();
        return app;
    }

    /// <summary>Finishes at the start what a killed process has left undone, well before Wolverine would hand it over.</summary>
    private sealed class CatchUp(Clerk clerk) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken) => clerk.CatchUpAsync(stoppingToken);
    }

    private sealed class DatabaseAnswers(IDocumentStore store) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
        {
            await using var db = store.QuerySession();
            return await db.Query<LedgerConstants>().AnyAsync(cancellationToken)
                ? HealthCheckResult.Healthy()
                : HealthCheckResult.Unhealthy();
        }
    }
}
