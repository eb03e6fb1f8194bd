using AstroLedger.Database;
using AstroLedger.Ledger;
using Marten;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;

namespace AstroLedger.Api;

/// <summary>Unhealthy (503) while nothing can be recorded; degraded (200) while work in the background needs a person.</summary>
internal sealed class Health(IDocumentStore store) : IHealthCheck
{
    /// <summary>It spills a megabyte to the database's disk, and leaves nothing there. A full disk still answers queries.</summary>
    private const string NeedsRoom =
        "select set_config('work_mem', '64kB', true); select count(*) from unnest(array_fill(repeat('x', 1000), array[1000]))";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    public static Task WriteAsync(HttpContext http, HealthReport report)
    {
        http.Response.ContentType = "text/plain";
        var why = report.Entries.Values.First().Description;
        return http.Response.WriteAsync(why is null ? $"{report.Status}" : $"{report.Status}: {why}");
    }

    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            // The driver can take far longer to give up on a server that neither answers nor refuses.
            return await ExamineAsync(cancellationToken).WaitAsync(Patience, cancellationToken) switch
            {
                { Parked: > 0 } or { Failing: > 0 } => HealthCheckResult.Degraded("Work has failed. See 'astroledger failures list'."),
                _ => HealthCheckResult.Healthy(),
            };
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return HealthCheckResult.Unhealthy(DatabaseFault.Explain(DatabaseFault.In(fault)));
        }
    }

    private async Task<Vitals> ExamineAsync(CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        await using var probe = new NpgsqlCommand(NeedsRoom);
        await db.ExecuteAsync(probe, cancel);
        return await Vitals.ReadAsync(db, cancel);
    }
}
