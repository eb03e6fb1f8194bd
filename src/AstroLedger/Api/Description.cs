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
            var upload = context.Description.HttpMethod == "POST" ? UploadAt(context.Description.RelativePath) : null;
            if (upload is var (mediaType, body))
            {
                operation.RequestBody = new OpenApiRequestBody
                {
                    Required = true,
                    Content = new Dictionary<string, OpenApiMediaType> { [mediaType] = new() { Schema = body } },
                };
            }

            var schema = await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), cancellationToken: cancel);
            (operation.Responses ??= [])["4XX"] = new OpenApiResponse
            {
                Description = "Malformed (400), not signed in (401), not allowed (403), unknown (404), at odds with the ledger (409), "
                    + "too large (413), refused (422) or too frequent (429). Nothing was recorded.",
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
                && upload is null && path is not ("api/rebuild" or "api/me/tokens" or "api/checkpoints"))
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

    /// <summary>The routes that read their body themselves. A file is known by its content, so they take no idempotency key.</summary>
    private static (string MediaType, OpenApiSchema Body)? UploadAt(string? path) => path switch
    {
        "api/imports" or "api/sessions/{id}/attachments" =>
            ("application/octet-stream", new() { Type = JsonSchemaType.String, Format = "binary" }),
        "api/constants" => ("multipart/form-data", new() { Type = JsonSchemaType.Object, Description = "The options of 'constants add'." }),
        _ => null,
    };
}
