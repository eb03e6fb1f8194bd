using AstroLedger.Access;
using AstroLedger.Sky;
using AstroLedger.Web;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using static AstroLedger.Api.ApiDocument;

namespace AstroLedger.Api;

/// <summary>Describes each route from its attributes, and from what all routes have in common.</summary>
internal sealed class OperationDescription : IOpenApiOperationTransformer
{
    private const int LongestIdempotencyKey = 200;

    public Task TransformAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellationToken)
    {
        var route = context.Description;
        var attributes = route.ActionDescriptor.EndpointMetadata;
        T? Find<T>() => attributes.OfType<T>().FirstOrDefault();

        // Wolverine fills both of these with the operation's id.
        operation.Summary = null;
        operation.Description = Find<RequireRoleAttribute>() is { } least
            ? $"Needs the role **{least.Role.Word()}**, or a higher one."
            : null;

        operation.Parameters ??= [];
        QueryParameters.Describe(operation.Parameters, route);
        if (Find<ReadsBodyAttribute>() is { } body)
        {
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = BodyContent(body.Kind) };
        }
        else if (route.HttpMethod == HttpMethods.Post)
        {
            AddIdempotencyKey(operation.Parameters, Find<IdempotencyKeyAttribute>()?.Use ?? KeyUse.Optional);
        }

        if (Find<DownloadsAttribute>() is { } download)
        {
            DescribeDownload(operation.Responses!, download);
        }

        var success = (OpenApiResponse)operation.Responses!.MinBy(response => response.Key).Value;
        success.Headers = Headers(route).ToDictionary(header => header.Name, IOpenApiHeader (header) => header.Value);

        var report = Find<RecordsInPartAttribute>() is null ? null : success.Content!.Values.First().Schema;
        ErrorDescription.Describe(operation, context.Document!, report);
        return Task.CompletedTask;
    }

    private static IEnumerable<(string Name, OpenApiHeader Value)> Headers(ApiDescription route)
    {
        if (route.HttpMethod == HttpMethods.Post)
        {
            yield return (LedgerRequests.OutcomeHeader, Header("Of a command: `done`, or `unchanged` for a repeat."));
        }

        if (QueryParameters.IsList(route))
        {
            yield return ("Link", Header("""The address of the next page, if there is one: `<...>; rel="next"`."""));
            yield return (PagedLists.TotalHeader, Header("Of a filtered or paged list: the rows on all pages."));
        }

        if (!QueryParameters.IsAlwaysStrict(route))
        {
            yield return (QueryCheck.IgnoredHeader, Header("The query parameters that had no effect."));
        }
    }

    private static void DescribeDownload(OpenApiResponses responses, DownloadsAttribute download)
    {
        responses["200"] = new OpenApiResponse
        {
            Description = "The file.",
            Content = download.MediaTypes.ToDictionary(type => type, DescribeFile),
        };
        if (download is DownloadsScanAttribute)
        {
            responses["304"] = new OpenApiResponse { Description = "It is the file that If-None-Match names." };
        }
    }

    private static OpenApiMediaType DescribeFile(string mediaType)
    {
        var isJson = mediaType.EndsWith("json", StringComparison.Ordinal);
        return new OpenApiMediaType { Schema = isJson ? new OpenApiSchema { Type = JsonSchemaType.Object } : Binary() };
    }

    private static void AddIdempotencyKey(IList<IOpenApiParameter> parameters, KeyUse use)
    {
        if (use == KeyUse.Ignored)
        {
            return;
        }

        parameters.Add(new OpenApiParameter
        {
            Name = LedgerRequests.IdempotencyKeyHeader,
            In = ParameterLocation.Header,
            Required = use == KeyUse.Required,
            Description = "Sent again under the same key, the request records nothing more.",
            Schema = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = LongestIdempotencyKey },
        });
    }

    private static Dictionary<string, OpenApiMediaType> BodyContent(BodyKind kind) => kind switch
    {
        BodyKind.ConstantsForm => Content("multipart/form-data", ConstantsForm.Describe()),
        BodyKind.InstrumentForm => Content("multipart/form-data", InstrumentForm.Describe()),
        _ => Content("application/octet-stream", Binary()),
    };
}
