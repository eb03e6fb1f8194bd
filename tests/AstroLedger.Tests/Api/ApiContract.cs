using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace AstroLedger.Tests.Api;

/// <summary>Holds every reply that a test gets from the API, and each accepted body, to the OpenAPI document.</summary>
internal sealed class ApiContract
{
    private static readonly Lock Gate = new();
    private static Task<ApiContract> shared;

    private readonly JsonNode document;
    private readonly ConcurrentDictionary<string, JsonSchema> schemas = new();

    public ApiContract(JsonNode document) => this.document = document;

    /// <summary>The middleware. What it throws comes out of the test's own request.</summary>
    public static async Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        var route = (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText;
        if (route?.StartsWith("/api/", StringComparison.Ordinal) is not true)
        {
            await next(http);
            return;
        }

        var sent = new MemoryStream();
        if (http.Request.HasJsonContentType())
        {
            await http.Request.Body.CopyToAsync(sent);
            http.Request.Body = new MemoryStream(sent.ToArray());
        }

        var wire = http.Response.Body;
        using var reply = new MemoryStream();
        http.Response.Body = reply;
        await next(http);
        await http.Response.BodyWriter.FlushAsync();
        http.Response.Body = wire;

        var contract = await LoadAsync(http.RequestServices);
        var (method, status) = (http.Request.Method, http.Response.StatusCode);
        contract.CheckReply(method, route, status, http.Response.ContentType, reply.ToArray());
        if (status < 300 && sent.Length > 0)
        {
            contract.CheckRequest(method, route, sent.ToArray());
        }

        await wire.WriteAsync(reply.ToArray());
    }

    public void CheckReply(string method, string route, int status, string contentType, byte[] body)
    {
        var subject = $"{method} {route} answered {status} {contentType}";
        var response = Resolve(Operation(method, route)["responses"][$"{status}"]);
        Assert.True(response is not null, $"{subject}, a status that is not described.");
        if (response["content"] is null && body.Length == 0)
        {
            return;
        }

        var mediaType = contentType?.Split(';')[0] ?? "";
        var media = response["content"]?[mediaType];
        Assert.True(media is not null, $"{subject}, a media type that is not described. Does it need [Downloads]?");
        if (mediaType.EndsWith("json", StringComparison.Ordinal))
        {
            Validate(subject, media["schema"], body);
        }
    }

    private static Task<ApiContract> LoadAsync(IServiceProvider services)
    {
        lock (Gate)
        {
            return shared ??= ReadAsync(services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1"));
        }

        static async Task<ApiContract> ReadAsync(IOpenApiDocumentProvider provider)
        {
            var described = await provider.GetOpenApiDocumentAsync();
            return new ApiContract(JsonNode.Parse(await described.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1)));
        }
    }

    private void CheckRequest(string method, string route, byte[] body)
    {
        if (Operation(method, route)["requestBody"]?["content"]["application/json"] is { } media)
        {
            Validate($"{method} {route} accepted a body", media["schema"], body);
        }
    }

    private JsonNode Operation(string method, string route) =>
        document["paths"][route]?[method.ToLowerInvariant()] ?? throw new InvalidOperationException(
            $"{method} {route} is not described.");

    private JsonNode Resolve(JsonNode node) => node?["$ref"] is { } reference
        ? ((string)reference).Split('/').Skip(1).Aggregate(document, (parent, name) => parent[name])
        : node;

    private void Validate(string subject, JsonNode described, byte[] body)
    {
        var schema = schemas.GetOrAdd(described.ToJsonString(), _ => Compile(described));
        var instance = JsonNode.Parse(body);
        lock (schema)
        {
            if (schema.Evaluate(instance, new() { RequireFormatValidation = true }).IsValid)
            {
                return;
            }

            var results = schema.Evaluate(
                instance, new() { RequireFormatValidation = true, OutputFormat = OutputFormat.List });
            var faults = results.Details.Where(detail => detail.HasErrors)
                .Select(detail => $"{detail.InstanceLocation}: {string.Join("; ", detail.Errors.Values)}");
            Assert.Fail($"{subject}, against its schema:\n{string.Join('\n', faults.Distinct().Take(10))}");
        }
    }

    /// <summary>A schema that stands alone. Unlike the document's, it admits no member that is not described.</summary>
    private JsonSchema Compile(JsonNode described)
    {
        var definitions = new JsonObject();
        var root = described.DeepClone();
        Close(root);
        root["$defs"] = definitions;
        return JsonSchema.FromText(root.ToJsonString());

        void Close(JsonNode schema)
        {
            if (schema is not JsonObject keywords)
            {
                return;
            }

            if (keywords["$ref"] is { } reference)
            {
                var name = ((string)reference).Split('/')[^1];
                if (definitions.TryAdd(name, Resolve(keywords).DeepClone()))
                {
                    Close(definitions[name]);
                }

                keywords["$ref"] = $"#/$defs/{name}";
            }

            JsonNode[] parts =
            [
                keywords["items"], keywords["additionalProperties"],
                .. keywords["oneOf"]?.AsArray() ?? [], .. keywords["anyOf"]?.AsArray() ?? [],
                .. keywords["properties"]?.AsObject().Select(member => member.Value) ?? [],
            ];
            Array.ForEach(parts, Close);
            if (keywords.ContainsKey("properties"))
            {
                keywords.TryAdd("additionalProperties", false);
            }
        }
    }
}
