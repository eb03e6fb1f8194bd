using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The almanac and the planner. Their query parameters are their commands' options, and they record nothing.</summary>
[Tags("Almanac and plans")]
public static class SkyEndpoints
{
    private static readonly Parameter<string> ConstantsName = new("constants", "NAME", "A set of constants.", name => name);

    private static readonly Dictionary<string, IReadOnlyList<Parameter>> Parameters = new()
    {
        ["api/sky/places/{body}"] = SkyPlace.Parameters,
        ["api/sky/events/{body}"] = BodyEvents.Parameters,
        ["api/sky/page"] = AlmanacPage.Parameters,
        ["api/sky/time"] = TimeConversion.Parameters,
        ["api/sky/identification"] = Identification.Parameters,
        ["api/plans/{method}"] = PlanParameters.All,
        ["api/plans/{method}/book"] = [.. PlanParameters.All, PlanParameters.Night],
    };

    [WolverineGet("/api/sky/places/{body}")]
    public static Task<SkyPlace> Place(string body, HttpContext http) =>
        AnswerAsync(http, (inquiry, constants) => SkyPlace.Of(body, inquiry, constants));

    [WolverineGet("/api/sky/events/{body}")]
    public static Task<BodyEvents> Events(string body, HttpContext http) =>
        AnswerAsync(http, (inquiry, constants) => BodyEvents.Of(body, inquiry, constants));

    [WolverineGet("/api/sky/page")]
    public static Task<AlmanacPage> Page(HttpContext http) => AnswerAsync(http, AlmanacPage.Of);

    [WolverineGet("/api/sky/time")]
    public static Task<TimeConversion> Time(HttpContext http) => AnswerAsync(http, TimeConversion.Of);

    [WolverineGet("/api/sky/identification")]
    public static Task<Identification> Identify(HttpContext http) => AnswerAsync(http, Identification.Of);

    [WolverineGet("/api/plans/{method}")]
    public static Task<Plan> Plan(string method, HttpContext http) =>
        AnswerAsync(http, (inquiry, constants) => Planner.Plan(method, inquiry, constants));

    [WolverineGet("/api/plans/{method}/book")]
    public static Task<ContentHttpResult> Book(string method, HttpContext http) => AnswerAsync(http, (inquiry, constants) =>
        TypedResults.Text(
            new Template(Planner.Plan(method, inquiry, constants), inquiry.Get(PlanParameters.Night, 1)).ToCsv(),
            "text/csv; charset=utf-8"));

    internal static IEnumerable<Parameter> ParametersOf(string? route) => route?.TrimStart('/') switch
    {
        "api/programmes/{name}/plan" =>
            [new("quantity", "NAME", "The one to observe."), new("method", "NAME", "As in a field book."), .. PlanParameters.All],
        { } path when Parameters.TryGetValue(path, out var own) => [.. own, ConstantsName],
        _ => [],
    };

    /// <summary>A misspelt parameter is refused: passed over, it would give a plausible answer to another question.</summary>
    internal static IQueryCollection CheckedQuery(HttpContext http)
    {
        var known = ParametersOf((http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText).Select(one => one.Name).ToList();
        foreach (var (name, values) in http.Request.Query)
        {
            if (!known.Contains(name) || values.Count > 1)
            {
                throw new BadHttpRequestException(known.Contains(name)
                    ? $"{name} is given twice."
                    : $"'{Spelling.Quotable(name)}' is not a parameter here.{Spelling.Suggest(name, known)}");
            }
        }

        return http.Request.Query;
    }

    private static async Task<T> AnswerAsync<T>(HttpContext http, Func<Inquiry, Constants, T> answer)
    {
        var query = CheckedQuery(http);
        var inquiry = new Inquiry(name => query[name]);
        await using var db = http.RequestServices.GetRequiredService<IDocumentStore>().QuerySession();
        return answer(inquiry, await LedgerConstants.NamedAsync(db, inquiry.Get(ConstantsName, BuiltInConstants.DefaultAlias)));
    }
}
