using AstroLedger.Ledger.Lists;
using AstroLedger.Planning.Requests;
using Marten;
using Microsoft.AspNetCore.Http.Extensions;

namespace AstroLedger.Api;

/// <summary>The lists that can be filtered, sorted and paged. A page is a plain array, as the whole list is.</summary>
internal static class PagedLists
{
    public const string TotalHeader = "AstroLedger-Total";

    public static StationList Stations { get; } = new();

    public static SessionList Sessions { get; } = new();

    public static ProgrammeList Programmes { get; } = new();

    public static RegisterList Register { get; } = new();

    /// <summary>The parameters of a list. There are none if the route is not that of a list.</summary>
    public static IReadOnlyList<Parameter> ParametersFor(string route) => route switch
    {
        "/api/stations" => Stations.Parameters,
        "/api/sessions" => Sessions.Parameters,
        "/api/programmes" => Programmes.Parameters,
        "/api/register" => Register.Parameters,
        _ => [],
    };

    /// <summary>The rows that the query string asks for, or null if it has none of the list's parameters.</summary>
    public static async Task<IReadOnlyList<T>?> FindAsync<T>(
        this RecordList<T> list, HttpContext http, IQuerySession db, string? station = null, string? project = null)
    {
        var query = http.Request.Query;
        if (!list.Parameters.Any(parameter => query.ContainsKey(parameter.Name)))
        {
            return null;
        }

        var page = await list.FindAsync(db, name => query[name], station, project);
        http.Response.Headers[TotalHeader] = $"{page.Total}";
        if (page.Next is { } cursor)
        {
            var after = ListParameters.After.Name;
            var kept = query.Where(given => !given.Key.Equals(after, StringComparison.OrdinalIgnoreCase));
            var next = new QueryBuilder(kept) { { after, cursor } };
            http.Response.Headers.Link = $"<{http.Request.Path}{next}>; rel=\"next\"";
        }

        return page.Items;
    }
}
