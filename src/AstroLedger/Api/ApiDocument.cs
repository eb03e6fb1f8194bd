using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AstroLedger.Api;

/// <summary>Makes the OpenAPI document say what the endpoints really take and answer.</summary>
internal static class ApiDocument
{
    public const string TokenScheme = "token";

    private const string Introduction = """
        A record system for field astronomy. Values are sent as texts, written as in a field book.
        An answer leaves out the members that have no value, and may gain members in a later release.
        """;

    private const string TokenHelp = """
        A token from `astroledger user token NAME`, or from the page of one's own account. It acts with the role of
        its account. A signed-in browser is known by its cookie instead, and sends `X-CSRF-Token` with each write.
        """;

    public static void Configure(OpenApiOptions options)
    {
        var schemas = new SchemaDescription();
        options.CreateSchemaReferenceId = schemas.Name;
        options.AddOperationTransformer<OperationDescription>();
        options.AddDocumentTransformer((document, _, _) =>
        {
            Introduce(document);
            schemas.Correct(document);
            ErrorDescription.AddTo(document);
            return Task.CompletedTask;
        });
    }

    public static Dictionary<string, OpenApiMediaType> Content(string mediaType, IOpenApiSchema schema) =>
        new() { [mediaType] = new OpenApiMediaType { Schema = schema } };

    public static OpenApiSchema Text(string? help = null) => new() { Type = JsonSchemaType.String, Description = help };

    public static OpenApiSchema Integer(string? help = null) =>
        new() { Type = JsonSchemaType.Integer, Description = help };

    public static OpenApiSchema Binary() => new() { Type = JsonSchemaType.String, Format = "binary" };

    public static OpenApiSchema Several(OpenApiSchema item) => new() { Type = JsonSchemaType.Array, Items = item };

    public static OpenApiHeader Header(string help) => new() { Description = help, Schema = Text() };

    private static void Introduce(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo { Title = "AstroLedger", Version = "1", Description = Introduction };

        var bearer = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = TokenHelp,
        };
        document.AddComponent<IOpenApiSecurityScheme>(TokenScheme, bearer);
        document.Security = [new() { [new OpenApiSecuritySchemeReference(TokenScheme, document)] = [] }];
    }
}
