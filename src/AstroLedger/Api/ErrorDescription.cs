using Microsoft.OpenApi;
using static AstroLedger.Api.ApiDocument;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace AstroLedger.Api;

/// <summary>Describes the errors, which are the same for every route: problem details (RFC 9457).</summary>
internal static class ErrorDescription
{
    private const string ProblemSchema = "ApiProblem";
    private const string MediaType = "application/problem+json";

    private static readonly Error[] Errors =
    [
        new(Status400BadRequest, "Malformed", "The body, a header or the name of a parameter is malformed."),
        new(Status401Unauthorized, "NotSignedIn", "There is no valid token or sign-in."),
        new(Status403Forbidden, "Forbidden", "The account may not do this."),
        new(Status404NotFound, "NotFound", "A record that the request names does not exist."),
        new(Status406NotAcceptable, "NotAcceptable", "The header Accept rules out JSON.") { NeedsBody = true },
        new(Status409Conflict, "Conflict", "The request is at odds with the ledger as it now stands."),
        new(Status413PayloadTooLarge, "TooLarge", "The body is too large.") { NeedsBody = true },
        new(Status415UnsupportedMediaType, "WrongMediaType", "The body has another media type.") { NeedsBody = true },
        new(Status422UnprocessableEntity, "Refused", "A value cannot be read, or cannot be used."),
        new(Status429TooManyRequests, "TooFrequent", "There have been too many requests or wrong passwords."),
        new(Status500InternalServerError, "Fault", "A fault in the program, or a stored file that was altered."),
        new(Status503ServiceUnavailable, "Unavailable", "The database failed. Try again."),
    ];

    /// <summary>Adds the components that <see cref="Describe"/> refers to.</summary>
    public static void AddTo(OpenApiDocument document)
    {
        document.AddComponent<IOpenApiSchema>(ProblemSchema, Problem());
        foreach (var error in Errors)
        {
            var response = Respond(error, new OpenApiSchemaReference(ProblemSchema, document));
            document.AddComponent<IOpenApiResponse>(error.Name, response);
        }
    }

    /// <param name="report">The members that a problem may have beside its own, if part of the work was done.</param>
    public static void Describe(OpenApiOperation operation, OpenApiDocument document, IOpenApiSchema? report)
    {
        foreach (var error in Errors.Where(error => !error.NeedsBody || operation.RequestBody is not null))
        {
            operation.Responses![$"{error.Status}"] = report is null
                ? new OpenApiResponseReference(error.Name, document)
                : Respond(error, Problem(report.Properties));
        }
    }

    private static OpenApiResponse Respond(Error error, IOpenApiSchema problem)
    {
        var response = new OpenApiResponse { Description = error.Meaning, Content = Content(MediaType, problem) };
        response.Content["text/html"] = new OpenApiMediaType { Schema = Text("If Accept asks first for a page.") };
        if (error.Status is Status429TooManyRequests or Status503ServiceUnavailable)
        {
            response.Headers = new Dictionary<string, IOpenApiHeader> { ["Retry-After"] = Header("In seconds.") };
        }

        return response;
    }

    private static OpenApiSchema Problem(IDictionary<string, IOpenApiSchema>? further = null) => new()
    {
        Type = JsonSchemaType.Object,
        Required = new HashSet<string> { "title", "status" },
        Properties = new Dictionary<string, IOpenApiSchema>(further ?? new Dictionary<string, IOpenApiSchema>())
        {
            ["type"] = Text(),
            ["title"] = Text(),
            ["status"] = Integer(),
            ["detail"] = Text("The cause, for people. Its wording may change."),
            ["instance"] = Text(),
            ["traceId"] = Text(),
            ["code"] = Text("The kind of refusal, such as invalid, not-found, conflict or forbidden."),
            ["field"] = Text("The member, parameter, header key or column at fault."),
            ["line"] = Integer("The line of the book at fault."),
            ["parameter"] = Text("The query parameter at fault, if it is malformed."),
            ["lineNumber"] = Integer("Where a body that is not the expected JSON goes wrong, from 0."),
            ["bytePositionInLine"] = Integer(),
        },
    };

    private sealed record Error(int Status, string Name, string Meaning)
    {
        public bool NeedsBody { get; init; }
    }
}
