using System.ComponentModel;
using System.Reflection;
using AstroLedger.Ledger.Feed;
using AstroLedger.Ledger.Lists;
using AstroLedger.Planning.Requests;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.OpenApi;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Describes the query parameters of a route.</summary>
internal static class QueryParameters
{
    /// <summary>By name. A parameter that means something else says so with a [Description] of its own.</summary>
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["adoption"] = "The number of an adoption. Without it, the latest.",
        ["allRows"] = "For a table of results: KEY=VALUE, a header value that all rows share.",
        ["asNew"] = "Records a book as a new session, though it resembles a recorded one.",
        ["asOf"] = "A date or a moment. The answer is what the ledger held then.",
        ["box"] = "The box of paper books that the scans are from.",
        ["caption"] = "What the scan shows.",
        ["chainOnly"] = "Checks the hashes and signatures, and computes no result again.",
        ["column"] = "For a table of results: what one of its columns means, as for `import --column`.",
        ["commonMark"] = "The name of a mark that is the same point from every station.",
        ["constants"] = "A set of constants to compute with, in place of the adopted one. Nothing is kept.",
        ["datasheet"] = "The hash on a datasheet, or at least its first 24 digits.",
        ["dryRun"] = "Says what would be recorded, and records nothing.",
        ["file"] = "The name of the file.",
        ["first"] = "The book as it was first written, without its amendments.",
        ["from"] = "What to compare from: a set of constants, or the number of a result.",
        ["key"] = "The fingerprint of a signing key to trust.",
        ["layout"] = "What the rows of a table are: values, stations or azimuths.",
        ["occupation"] = "Which of the station's occupations, from 1.",
        ["page"] = "Which page, from 1.",
        ["part"] = "Which of the books in the same files, from 1.",
        ["programme"] = "The programme that the sessions are added to.",
        ["project"] = "The name of a project.",
        ["reason"] = "Why. It is recorded with the change.",
        ["replaces"] = "The id of the session that the book is a corrected copy of.",
        ["row"] = "For a table of results: the number of a row to take. Without it, all.",
        ["state"] = "Only those in this state.",
        ["station"] = "The name of a station.",
        ["to"] = "What to compare with: a set of constants, or the number of a result.",
        ["together"] = "The files are the pages of one book.",
        ["tolerance"] = "The shift that counts as a move, in seconds of arc.",
        ["version"] = "An earlier version. Without it, the latest.",
    };

    /// <summary>Those that a route reads by itself, and that its signature does not show.</summary>
    public static IReadOnlyList<Parameter> ReadBy(ApiDescription route) => PathOf(route) switch
    {
        _ when route.HttpMethod != HttpMethods.Get => [],
        FeedEndpoints.Route => FeedPage.Parameters,
        var path => [.. SkyQuery.ParametersFor(path), .. PagedLists.ParametersFor(path)],
    };

    /// <summary>Whether the route has never passed over a name that it did not know.</summary>
    public static bool IsAlwaysStrict(ApiDescription route) =>
        (!IsList(route) && ReadBy(route).Count > 0)
        || MethodOf(route).IsDefined(typeof(StrictQueryAttribute))
        || MethodOf(route).DeclaringType!.IsDefined(typeof(StrictQueryAttribute));

    public static bool IsList(ApiDescription route) => route.HttpMethod == HttpMethods.Get
        && PagedLists.ParametersFor(PathOf(route)).Count > 0;

    public static void Describe(IList<IOpenApiParameter> parameters, ApiDescription route)
    {
        var bound = MethodOf(route).GetParameters();
        foreach (var parameter in parameters.OfType<OpenApiParameter>().Where(one => one.In == ParameterLocation.Query))
        {
            var own = Array.Find(bound, one => one.Name == parameter.Name)?.GetCustomAttribute<DescriptionAttribute>();
            parameter.Description = own?.Description ?? Meanings.GetValueOrDefault(parameter.Name!);
        }

        foreach (var parameter in ReadBy(route))
        {
            parameters.Add(new OpenApiParameter
            {
                Name = parameter.Name,
                In = ParameterLocation.Query,
                Description = parameter.Help,
                Schema = parameter.Kind == ListParameters.Count ? ApiDocument.Integer() : ApiDocument.Text(),
            });
        }
    }

    private static MethodInfo MethodOf(ApiDescription route) =>
        route.ActionDescriptor.EndpointMetadata.OfType<HttpChain>().Single().Method.Method;

    private static string PathOf(ApiDescription route) => $"/{route.RelativePath!.TrimStart('/')}";
}
