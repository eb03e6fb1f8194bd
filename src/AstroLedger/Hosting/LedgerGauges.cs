using System.Diagnostics.Metrics;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Updates;
using Marten;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Hosting;

/// <summary>The ledger's metrics. They are read in the background, because a gauge must answer at once.</summary>
internal sealed class LedgerGauges(
    IDocumentStore store, IMessageStore messages, IMeterFactory meters, TimeProvider time) : BackgroundService
{
    public const string MeterName = "astroledger";

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    /// <summary>The latest reading, or null while the database does not answer.</summary>
    private WorkStatus? latest;

    private OrientationAge? orientation;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        CreateGauges(meters.Create(MeterName));
        while (!stoppingToken.IsCancellationRequested)
        {
            (latest, orientation) = await TryReadAsync(stoppingToken);
            await Task.Delay(Interval, stoppingToken);
        }
    }

    private void CreateGauges(Meter meter)
    {
        meter.CreateObservableGauge(
            $"{MeterName}.database.up", () => latest is null ? 0 : 1, description: "Whether the database answers");
        Gauge("queue.depth", "{message}", "Messages that wait or are being handled", () => latest?.Queued);
        Gauge("reductions.due", "{station}", "Results that are behind their readings", () => latest?.Due);
        Gauge("reductions.lag", "s", "How long the oldest of them has waited", () => latest?.LagSeconds);
        Gauge("reductions.failing", "{station}", "Those whose last reduction failed", () => latest?.Failing);
        Gauge("messages.parked", "{message}", "Messages that failed and wait for a retry", () => latest?.Parked);
        Gauge("checkpoint.age", "s", "The time since the last checkpoint", () => latest?.CheckpointAgeSeconds);
        Gauge("earth_orientation.age", "s", "The age of its last measured day", () => orientation?.Age.TotalSeconds);

        void Gauge(string name, string unit, string description, Func<double?> read) =>
            meter.CreateObservableGauge($"{MeterName}.{name}", () => Measure(read()), unit, description);
    }

    /// <summary>A value that is not known gives no measurement, rather than zero.</summary>
    private static IEnumerable<Measurement<double>> Measure(double? value) =>
        value is null ? [] : [new Measurement<double>(value.Value)];

    private async Task<(WorkStatus?, OrientationAge?)> TryReadAsync(CancellationToken cancel)
    {
        try
        {
            await using var db = store.QuerySession();
            var work = await WorkStatus.ReadAsync(db, messages, cancel);
            return (work, await OrientationAge.FindAsync(db, time.GetUtcNow()));
        }
        catch (Exception) when (!cancel.IsCancellationRequested)
        {
            return (null, null);
        }
    }
}
