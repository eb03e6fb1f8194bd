using AstroLedger.Access;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Ledger.Access;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Plans;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Constants;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>The almanac and the planner. They record nothing.</summary>
[Tags("Almanac and plans")]
public static class SkyEndpoints
{
    [WolverineGet(SkyQuery.PlaceRoute), RequireRole(Role.Reader)]
    public static Task<SkyPlace> ShowPlace(string body, HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, (inquiry, constants) => SkyPlace.Compute(body, inquiry, constants));

    [WolverineGet(SkyQuery.EventsRoute), RequireRole(Role.Reader)]
    public static Task<BodyEvents> ShowEvents(string body, HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, (inquiry, constants) => BodyEvents.Find(body, inquiry, constants));

    [WolverineGet(SkyQuery.PageRoute), RequireRole(Role.Reader)]
    public static Task<AlmanacPage> ShowPage(HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, AlmanacPage.Compute);

    [WolverineGet(SkyQuery.TimeRoute), RequireRole(Role.Reader)]
    public static Task<TimeConversion> ConvertTime(HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, TimeConversion.Convert);

    [WolverineGet(SkyQuery.IdentificationRoute), RequireRole(Role.Reader)]
    public static Task<Identification> Identify(HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, Identification.Identify);

    [WolverineGet(SkyQuery.PlanRoute), RequireRole(Role.Reader)]
    public static Task<Plan> ShowPlan(string method, HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, (inquiry, constants) => Planner.Plan(method, inquiry, constants));

    /// <summary>The blank field book of one night of a plan, which is the first unless another is asked for.</summary>
    [WolverineGet(SkyQuery.PlanBookRoute), RequireRole(Role.Reader), Downloads("text/csv")]
    public static Task<ContentHttpResult> DownloadBook(string method, HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, (inquiry, constants) =>
        {
            var plan = Planner.Plan(method, inquiry, constants);
            var book = new BookTemplate(plan, inquiry.Get(PlanParameters.Night, 1));
            return TypedResults.Text(book.ToCsv(), "text/csv; charset=utf-8");
        });

    /// <summary>A plan's pointings as a plain table, for a robot: those of all its nights, or of one.</summary>
    [WolverineGet(SkyQuery.PlanStarListRoute), RequireRole(Role.Reader), Downloads("text/csv")]
    public static Task<ContentHttpResult> DownloadStarList(string method, HttpContext http, IQuerySession db) =>
        AnswerAsync(http, db, (inquiry, constants) =>
        {
            var list = StarList.ToCsv(Planner.Plan(method, inquiry, constants), inquiry.Get(PlanParameters.Night));
            return TypedResults.Text(list, "text/csv; charset=utf-8");
        });

    private static async Task<T> AnswerAsync<T>(
        HttpContext http, IQuerySession db, Func<ParameterValues, ReductionConstants, T> answer)
    {
        var query = SkyQuery.Read(http);
        return answer(query.Inquiry, await query.LoadConstantsAsync(db));
    }
}
