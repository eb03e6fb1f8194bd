using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Feed;
using AstroLedger.Planning.Requests;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Ledger")]
public static class FeedEndpoints
{
    public const string Route = "/api/events";

    [WolverineGet(Route), RequireRole(Role.Reader)]
    public static Task<FeedPage> Follow(HttpContext http, IQuerySession db, CancellationToken cancel) =>
        FeedPage.ReadAsync(db, new ParameterValues(name => http.Request.Query[name]), http.Account!.Role, cancel);
}
