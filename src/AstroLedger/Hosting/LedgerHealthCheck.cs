using AstroLedger.Database;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Updates;
using Marten;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Hosting;

/// <summary>
/// The server is unhealthy (503) while nothing can be recorded, and degraded (200) while failed work needs a person.
/// </summary>
internal sealed class LedgerHealthCheck(IDocumentStore store, IMessageStore messages, TimeProvider time) : IHealthCheck
{
    /// <summary>A full disk still answers queries, so this one needs a megabyte of temporary files.</summary>
    private const string DiskProbe = """
        select set_config('work_mem', '64kB', true);
        select count(*) from unnest(array_fill(repeat('x', 1000), array[1000]))
        """;

    /// <summary>The driver can take far longer to give up on a server that neither answers nor refuses.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(4);

    /// <summary>Monitors compare the whole body with a status, so it says more only to those who ask.</summary>
    public static Task WriteAsync(HttpContext http, HealthReport report)
    {
        var entry = report.Entries.Values.First();
        var status = entry.Description is { } cause ? $"{report.Status}: {cause}" : $"{report.Status}";
        http.Response.ContentType = "text/plain";
        if (entry.Data.GetValueOrDefault(nameof(OrientationAge)) is not OrientationAge orientation)
        {
            return http.Response.WriteAsync(status);
        }

        http.Response.Headers["Earth-Orientation-Age-Days"] = $"{orientation.Age.Days}";
        var isBrowser = http.Request.GetTypedHeaders().Accept.Any(type => type.MediaType == "text/html");
        var wantsDetails = isBrowser || http.Request.Query.ContainsKey("details");
        return http.Response.WriteAsync(wantsDetails ? $"{status}\n{orientation.Sentence}" : status);
    }

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            var vitals = await ProbeAsync(cancellationToken).WaitAsync(Timeout, cancellationToken);
            return await JudgeAsync(vitals);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return HealthCheckResult.Unhealthy(DatabaseFault.Explain(DatabaseFault.FindIn(fault)));
        }
    }

    /// <remarks>Old Earth orientation is only remarked on: a ledger in the field has no way to fresher data.</remarks>
    private async Task<HealthCheckResult> JudgeAsync(WorkStatus vitals)
    {
        await using var db = store.QuerySession();
        var remarks = new Dictionary<string, object>();
        if (await OrientationAge.FindAsync(db, time.GetUtcNow()) is { } age)
        {
            remarks[nameof(OrientationAge)] = age;
        }

        if (vitals.Parked > 0 || vitals.Failing > 0)
        {
            return HealthCheckResult.Degraded("Work has failed. See 'astroledger failures list'.", data: remarks);
        }

        if (vitals.IsStalled)
        {
            return HealthCheckResult.Degraded("A programme or a checkpoint keeps failing. See the log.", data: remarks);
        }

        return await UpdateAttempt.PresentFaultAsync(db, time.GetUtcNow()) is null
            ? HealthCheckResult.Healthy(data: remarks)
            : HealthCheckResult.Degraded("The update of Earth orientation has failed. See the log.", data: remarks);
    }

    private async Task<WorkStatus> ProbeAsync(CancellationToken cancel)
    {
        await using var db = store.QuerySession();
        await using var probe = new NpgsqlCommand(DiskProbe);
        await db.ExecuteAsync(probe, cancel);
        return await WorkStatus.ReadAsync(db, messages, cancel);
    }
}
