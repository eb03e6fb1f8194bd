using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Operating;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What concerns the ledger as a whole: projections and failed messages.</summary>
[Tags("Ledger")]
public static class LedgerEndpoints
{
    [WolverinePost("/api/rebuild"), RequireRole(Role.Administrator), IdempotencyKey(KeyUse.Ignored)]
    public static Task<RebuildReport> RebuildProjections(IQuerySession db, CancellationToken cancel) =>
        Rebuild.RunAsync(db.DocumentStore, cancel);

    [WolverineGet("/api/failures"), RequireRole(Role.Administrator)]
    public static Task<IReadOnlyList<FailedMessage>> ListFailures(HttpContext http) =>
        http.FailedMessages.ListAsync(http.RequestAborted);

    /// <summary>The answer lists the messages that are still parked.</summary>
    [WolverinePost("/api/failures/{id}/retry"), RequireRole(Role.Administrator)]
    public static async Task<IReadOnlyList<FailedMessage>> Retry(HttpContext http, Guid id)
    {
        await http.RetryMessageAsync(id);
        return await ListFailures(http);
    }
}
