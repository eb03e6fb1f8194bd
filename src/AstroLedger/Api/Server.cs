using AstroLedger.Access;
using AstroLedger.Ledger;
using AstroLedger.Pages;
using Serilog;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The web server: a node of the ledger that stays up, with the pages and the API in front of it.</summary>
internal static class Server
{
    /// <remarks>The builder is an empty one, so that no settings file or variable can make the server listen elsewhere.</remarks>
    public static WebApplicationBuilder Builder(
        string connection, TextWriter log, string? contentRoot = null, bool verbose = false, int rate = RequestRate.Usual)
    {
        var program = typeof(Server).Assembly;
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = program.GetName().Name, ContentRootPath = contentRoot ?? AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Uploads.MostBytes);
        builder.Services
            .AddLogs(log, serving: true, verbose)
            .AddLedger(connection, program)
            .AddHostedService<Caretaker>()
            .AddPages()
            .AddAccess()
            .AddRequestRate(rate)
            .AddWolverineHttp()
            .AddProblemDetails()
            .AddOpenApi(Description.Configure)
            .ConfigureHttpJsonOptions(json => PublicJson.Configure(json.SerializerOptions))
            .AddHealthChecks().AddCheck<Health>("database");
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
        app.MapHealthChecks("/health", new() { ResponseWriter = Health.WriteAsync }).AllowAnonymous();
        return app;
    }
}
