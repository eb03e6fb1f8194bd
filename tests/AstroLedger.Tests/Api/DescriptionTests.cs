using System.Text;
using System.Text.Json.Nodes;
using Alba;
using Xunit.Sdk;

namespace AstroLedger.Tests.Api;

/// <summary>The OpenAPI document itself. <see cref="ApiContract"/> holds the replies of all tests to it.</summary>
public sealed class DescriptionTests(ApiServer server) : IClassFixture<ApiServer>
{
    private static JsonNode document;

    [Fact]
    public async Task No_type_of_the_framework_is_a_schema_and_every_file_has_its_media_type()
    {
        var schemas = (await DocumentAsync())["components"]["schemas"].AsObject().Select(schema => schema.Key);

        Assert.DoesNotContain(schemas, name => name.EndsWith("HttpResult", StringComparison.Ordinal));
        Assert.Empty(schemas.Intersect(["Stream", "StringSegment", "EntityTagHeaderValue", "IResult"]));
        Assert.Empty(
            from operation in await OperationsAsync()
            where operation["responses"]["200"] is { } success && success["content"] is null
            select (string)operation["operationId"]);
        var sheet = document["paths"]["/api/sessions/{id}/sheet"]["get"]["responses"]["200"]["content"];
        Assert.Equal("application/pdf", Assert.Single(sheet.AsObject()).Key);
    }

    [Fact]
    public async Task Every_route_names_its_role_and_explains_its_query_parameters()
    {
        var operations = await OperationsAsync();

        Assert.All(operations, operation => Assert.StartsWith("Needs the role", (string)operation["description"]));
        Assert.Empty(
            from operation in operations
            from parameter in operation["parameters"]?.AsArray() ?? []
            where (string)parameter["in"] == "query" && parameter["description"] is null
            select $"{operation["operationId"]}: {parameter["name"]}");
    }

    [Fact]
    public async Task An_answer_has_what_cannot_be_null_and_a_request_has_nothing_unknown()
    {
        var schemas = (await DocumentAsync())["components"]["schemas"];

        var station = schemas["StationListing"];
        var required = station["required"].AsArray().Select(name => (string)name).ToList();
        Assert.Superset(new HashSet<string> { "id", "name", "sessionCount", "behind" }, required.ToHashSet());
        Assert.DoesNotContain("identifier", required);
        Assert.Equal("string", (string)station["properties"]["identifier"]["type"]);
        Assert.False((bool)schemas["OpenSession"]["additionalProperties"]);
        Assert.Equal("""["east","west","north","south"]""", schemas["Side"]["enum"].ToJsonString());
    }

    [Theory]
    [InlineData(200, "application/json", """[{"name": "A"}]""")]
    [InlineData(200, "application/json", """[{"name": null, "sessionCount": 1}]""")]
    [InlineData(200, "application/json", """[{"name": "A", "sessionCount": 1, "flag": "B"}]""")]
    [InlineData(200, "text/csv", "name")]
    [InlineData(404, "", "")]
    [InlineData(418, "application/problem+json", """{"title": "A", "status": 418}""")]
    public async Task A_reply_that_differs_from_the_document_is_noticed(int status, string mediaType, string body)
    {
        var contract = new ApiContract(await DocumentAsync());
        var described = """[{"name": "A", "sessionCount": 1}]"""u8.ToArray();
        contract.CheckReply("GET", "/api/vessels", 200, "application/json", described);

        Assert.ThrowsAny<XunitException>(
            () => contract.CheckReply("GET", "/api/vessels", status, mediaType, Encoding.UTF8.GetBytes(body)));
    }

    [Theory]
    [InlineData("application/json", "text/csv", 406)]
    [InlineData("text/plain", "*/*", 415)]
    public Task A_wrong_media_type_gets_a_problem_too(string sent, string accepted, int status) =>
        server.Host.Scenario(call =>
        {
            call.Post.Text("{}").ToUrl("/api/me/tokens").ContentType(sent).Accepts(accepted);
            call.StatusCodeShouldBe(status);
            call.ContentTypeShouldBe("application/problem+json");
        });

    private async Task<JsonNode> DocumentAsync() => document ??= JsonNode.Parse(
        await (await server.Host.Scenario(call => call.Get.Url("/openapi/v1.json"))).ReadAsTextAsync());

    private async Task<List<JsonNode>> OperationsAsync() =>
    [
        .. from path in (await DocumentAsync())["paths"].AsObject()
           from verb in path.Value.AsObject()
           select verb.Value,
    ];
}
