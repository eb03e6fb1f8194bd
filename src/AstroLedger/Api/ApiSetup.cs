using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Output;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The HTTP API, for programs. Wolverine finds its routes in the classes named <c>…Endpoints</c>.</summary>
internal static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services) => services
        .AddWolverineHttp()
        .AddOpenApi(ApiDocument.Configure)
        .AddTransient<IApiDescriptionProvider, ResultTypeFilter>()
        .ConfigureHttpJsonOptions(json => PublicJson.Configure(json.SerializerOptions));

    public static void MapApi(this WebApplication app)
    {
        app.UseMiddleware<QueryCheck>();
        app.MapWolverineEndpoints(options =>
        {
            options.RejectUnparseableQueryValues = true;
            options.AddMiddlewareByMessageType(typeof(RequiredBody));
        });
        app.MapOpenApi().RequireRole(Role.Reader);
        app.MapReferencePage();
    }
}

/// <summary>Refuses the body <c>null</c>, which is well-formed JSON that Wolverine would hand to an endpoint.</summary>
public static class RequiredBody
{
    public static void Before(object? body)
    {
        if (body is null)
        {
            throw new BadHttpRequestException("The body must be a JSON object.");
        }
    }
}
