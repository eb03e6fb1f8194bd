using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AstroLedger.Api;

/// <summary>Adds to the OpenAPI document what all routes have in common.</summary>
internal static class Description
{
    public static void Configure(OpenApiOptions options) => options
        .AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new() { Title = "AstroLedger", Version = "1", Description = "A record system for field astronomy." };
            document.AddComponent<IOpenApiSecurityScheme>(
                "token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
            return Task.CompletedTask;
        })
        .AddSchemaTransformer((schema, context, _) =>
        {
            // An answer leaves out what is null, and may gain members in a later release.
            if (context.JsonTypeInfo.Type.Namespace != typeof(Description).Namespace)
            {
                schema.AdditionalPropertiesAllowed = true;
                schema.Required?.ExceptWith(context.JsonTypeInfo.Properties.Where(one => one.IsGetNullable).Select(one => one.Name));
            }

            return Task.CompletedTask;
        })
        .AddOperationTransformer(async (operation, context, cancel) =>
        {
            // Wolverine fills both with the operation's id.
            operation.Summary = operation.Description = null;
            if (context.Description.RelativePath == "api/imports")
            {
                var file = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
                operation.RequestBody = new OpenApiRequestBody
                {
                    Required = true,
                    Content = new Dictionary<string, OpenApiMediaType> { ["application/octet-stream"] = file },
                };
            }

            var schema = await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), cancellationToken: cancel);
            (operation.Responses ??= [])["4XX"] = new OpenApiResponse
            {
                Description = "Malformed (400), not signed in (401), not allowed (403), unknown (404), at odds with the ledger (409) "
                    + "or refused (422). Nothing was recorded.",
                Content = new Dictionary<string, OpenApiMediaType> { ["application/problem+json"] = new() { Schema = schema } },
            };
            foreach (var parameter in SkyEndpoints.ParametersOf(context.Description.RelativePath))
            {
                (operation.Parameters ??= []).Add(new OpenApiParameter
                {
                    Name = parameter.Name,
                    In = ParameterLocation.Query,
                    Description = parameter.Help,
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                });
            }

            if (context.Description is { HttpMethod: "POST", RelativePath: { } path }
                && path is not ("api/imports" or "api/rebuild" or "api/me/tokens"))
            {
                (operation.Parameters ??= []).Add(new OpenApiParameter
                {
                    Name = Requests.KeyHeader,
                    In = ParameterLocation.Header,
                    Required = path.EndsWith("/readings", StringComparison.Ordinal),
                    Description = "Sent again under the same key, the request records nothing more.",
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = 200 },
                });
            }
        });
}
