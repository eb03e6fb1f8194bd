using System.Globalization;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>
/// The middleware that lets no part of a query string be passed over in silence. An unknown name is refused if it is
/// close to a known one. Else it is only named in a header, since a client of the first release may send one of its
/// own, as against a cache. But such a client never sends the parameters that a route reads by itself.
/// </summary>
internal sealed class QueryCheck(RequestDelegate next, IApiDescriptionGroupCollectionProvider descriptions)
{
    public const string IgnoredHeader = "AstroLedger-Ignored";

    /// <summary>A shorter name is close to too many others.</summary>
    private const int ShortestMisspelling = 3;

    private const string DryRun = "dryRun";

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>Words that a client may send as its own, though they are close to a parameter of the lists.</summary>
    private static readonly HashSet<string> OwnWords = new(["stamp", "test"], AnyCase);

    private readonly Lazy<Dictionary<HttpChain, ApiDescription>> routes = new(() => new(
        from route in descriptions.ApiDescriptionGroups.Items.SelectMany(found => found.Items)
        from chain in route.ActionDescriptor.EndpointMetadata.OfType<HttpChain>()
        select KeyValuePair.Create(chain, route)));

    public Task InvokeAsync(HttpContext http) =>
        http.Request.Query.Count > 0
        && http.GetEndpoint()?.Metadata.GetMetadata<HttpChain>() is { } chain
        && FindFault(http, routes.Value[chain]) is { } problem
            ? Results.Problem(problem).ExecuteAsync(http)
            : next(http);

    private static ProblemDetails? FindFault(HttpContext http, ApiDescription route)
    {
        var query = http.Request.Query;
        var own = QueryParameters.ReadBy(route).Select(parameter => parameter.Name).ToList();
        var isStrict = own.Exists(query.ContainsKey) || QueryParameters.IsAlwaysStrict(route);
        var types = route.ParameterDescriptions
            .Where(parameter => parameter.Source == BindingSource.Query)
            .Select(parameter => (parameter.Name, parameter.Type))
            .Concat(own.Select(name => (name, typeof(string))))
            .ToDictionary(AnyCase);

        foreach (var (name, values) in query)
        {
            if (!types.TryGetValue(name, out var type))
            {
                var mayBeMisspelt = name.Length >= ShortestMisspelling && !OwnWords.Contains(name);
                var suggestion = mayBeMisspelt ? Spelling.Suggest(name, types.Keys) : "";
                if (suggestion == "" && route.HttpMethod != HttpMethods.Get && AsksForDryRun(name, $"{values}"))
                {
                    return Problem(name, "This route has no dry run, so nothing was done.");
                }

                if (isStrict || suggestion != "")
                {
                    return Problem(name, $"'{Spelling.Quotable(name)}' is not a parameter here.{suggestion}");
                }

                ReportIgnored(http, name);
            }
            else if (values.Select(value => DescribeFault(value, type)).OfType<string>().FirstOrDefault() is { } fault)
            {
                return Problem(name, $"{name} {fault}.");
            }
            else if (values.Count > 1 && !type.IsArray)
            {
                if (isStrict)
                {
                    return Problem(name, $"{name} is given twice.");
                }

                ReportIgnored(http, name);
            }
        }

        return null;
    }

    /// <summary>To pass over this would record what its sender meant only to try.</summary>
    private static bool AsksForDryRun(string name, string value) =>
        AnyCase.Equals(string.Concat(name.Where(char.IsLetter)), DryRun) && !AnyCase.Equals(value, bool.FalseString);

    /// <remarks>Wolverine would read 1,5 as 15.</remarks>
    private static string? DescribeFault(string? text, Type declared)
    {
        var type = declared.GetElementType() ?? Nullable.GetUnderlyingType(declared) ?? declared;
        var expected = Type.GetTypeCode(type) switch
        {
            _ when string.IsNullOrEmpty(text) || type.IsEnum => null,
            TypeCode.Boolean when !bool.TryParse(text, out _) => "true or false",
            TypeCode.Int32 when !int.TryParse(text, CultureInfo.InvariantCulture, out _) => "a whole number",
            TypeCode.Int64 when !long.TryParse(text, CultureInfo.InvariantCulture, out _) => "a whole number",
            TypeCode.Double when !IsNumber(text) => "a number, such as 1.5",
            _ => null,
        };
        return expected is null ? null : $"'{Spelling.Quotable(text!)}' is not {expected}";
    }

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number);

    private static void ReportIgnored(HttpContext http, string name) =>
        http.Response.Headers.AppendCommaSeparatedValues(IgnoredHeader, Uri.EscapeDataString(Spelling.Quotable(name)));

    private static ProblemDetails Problem(string name, string detail) => new()
    {
        Status = StatusCodes.Status400BadRequest,
        Detail = detail,
        Extensions = { ["code"] = "invalid", ["field"] = name, ["parameter"] = name },
    };
}
