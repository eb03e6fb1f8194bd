using AstroLedger.Ledger;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

[Tags("Ledger")]
public static class FailureEndpoints
{
    [WolverineGet("/api/failures")]
    public static Task<IReadOnlyList<FailedMessage>> List(IQuerySession db) => FailedMessage.ListAsync(db);

    /// <summary>Answers with those that are still parked.</summary>
    [WolverinePost("/api/failures/{id}/retry")]
    public static async Task<IReadOnlyList<FailedMessage>> Retry(HttpContext http, Guid id, IQuerySession db)
    {
        await http.Clerk.RetryAsync(id, http.AsRequest(), http.RequestAborted);
        return await List(db);
    }
}
