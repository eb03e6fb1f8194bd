using AstroLedger.Database;
using AstroLedger.Ledger.Operating;
using Marten;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Hosting;

/// <summary>
/// The server is unhealthy (503) while nothing can be recorded, and degraded (200) while failed work needs a person.
/// </summary>
internal sealed class LedgerHealthCheck(IDocumentStore store, IMessageStore messages) : IHealthCheck
{
    /// <summary>A full disk still answers queries, so this one needs a megabyte of temporary files.</summary>
    private const string DiskProbe = """
        select set_config('work_mem', '64kB', true);
        select count(*) from unnest(array_fill(repeat('x', 1000), array[1000]))
        """;

    /// <summary>The driver can take far longer to give up on a server that neither answers nor refuses.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(4);

    public static Task WriteAsync(HttpContext http, HealthReport report)
    {
        var cause = report.Entries.Values.First().Description;
        http.Response.ContentType = "text/plain";
        return http.Response.WriteAsync(cause is null ? $"{report.Status}" : $"{report.Status}: {cause}");
    }

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            var vitals = await ProbeAsync(cancellationToken).WaitAsync(Timeout, cancellationToken);
            return vitals.Parked > 0 || vitals.Failing > 0
                ? HealthCheckResult.Degraded("Work has failed. See 'astroledger failures list'.")
                : HealthCheckResult.Healthy();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return HealthCheckResult.Unhealthy(DatabaseFault.Explain(DatabaseFault.FindIn(fault)));
        }
    }

    private async Task<WorkStatus> ProbeAsync(CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        await using var probe = new NpgsqlCommand(DiskProbe);
        await db.ExecuteAsync(probe, cancel);
        return await WorkStatus.ReadAsync(db, messages, cancel);
    }
}
