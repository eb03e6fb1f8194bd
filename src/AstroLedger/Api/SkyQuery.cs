using AstroLedger.Ledger.Constants;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Constants;
using Marten;

namespace AstroLedger.Api;

/// <summary>The query string of a question to the almanac or the planner, named like the options.</summary>
internal sealed class SkyQuery
{
    public const string PlaceRoute = "/api/sky/places/{body}";
    public const string EventsRoute = "/api/sky/events/{body}";
    public const string PageRoute = "/api/sky/page";
    public const string TimeRoute = "/api/sky/time";
    public const string IdentificationRoute = "/api/sky/identification";
    public const string PlanRoute = "/api/plans/{method}";
    public const string PlanBookRoute = "/api/plans/{method}/book";
    public const string PlanStarListRoute = "/api/plans/{method}/star-list";
    public const string ProgrammePlanRoute = "/api/programmes/{name}/plan";

    private static readonly Parameter<string> ConstantsName = new("constants", "NAME", "A set of constants.", n => n);
    private static readonly Parameter QuantityName = new("quantity", "NAME", "The one to observe.");
    private static readonly Parameter MethodName = new("method", "NAME", "As in a field book.");

    private static readonly Dictionary<string, Parameter[]> ParametersByRoute = new()
    {
        [PlaceRoute] = [.. SkyPlace.Parameters, ConstantsName],
        [EventsRoute] = [.. BodyEvents.Parameters, ConstantsName],
        [PageRoute] = [.. AlmanacPage.Parameters, ConstantsName],
        [TimeRoute] = [.. TimeConversion.Parameters, ConstantsName],
        [IdentificationRoute] = [.. Identification.Parameters, ConstantsName],
        [PlanRoute] = [.. PlanParameters.All, ConstantsName],
        [PlanBookRoute] = [.. PlanParameters.All, PlanParameters.Night, ConstantsName],
        [PlanStarListRoute] = [.. PlanParameters.All, PlanParameters.Night, ConstantsName],
        [ProgrammePlanRoute] = [QuantityName, MethodName, .. PlanParameters.All],
    };

    private readonly IQueryCollection query;

    private SkyQuery(IQueryCollection query) => this.query = query;

    public ParameterValues Inquiry => new(TextFor);

    public string? Quantity => TextFor(QuantityName.Name);

    public string? Method => TextFor(MethodName.Name);

    /// <summary>The parameters that a route takes. There are none if it is not one of these routes.</summary>
    public static Parameter[] ParametersFor(string route) => ParametersByRoute.GetValueOrDefault(route) ?? [];

    /// <remarks><see cref="QueryCheck"/> has refused a misspelt name, which would ask another question.</remarks>
    public static SkyQuery Read(HttpContext http) => new(http.Request.Query);

    public string? TextFor(string parameterName) => query[parameterName];

    public Task<ReductionConstants> LoadConstantsAsync(IQuerySession db) =>
        LedgerConstants.NamedAsync(db, Inquiry.Get(ConstantsName, BuiltInConstants.DefaultAlias));
}
