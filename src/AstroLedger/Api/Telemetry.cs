using System.Diagnostics.Metrics;
using AstroLedger.Ledger;
using Marten;
using OpenTelemetry;
using OpenTelemetry.Resources;

namespace AstroLedger.Api;

/// <summary>Sends metrics and traces by OTLP, if the environment names a collector. Otherwise nothing leaves the server.</summary>
internal static class Telemetry
{
    private const string Name = "astroledger";

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var environment = Environment.GetEnvironmentVariables();
        var settings = environment.Keys.Cast<string>().Where(key => key.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToDictionary(key => key, key => (string?)environment[key]);
        if (string.IsNullOrWhiteSpace(settings.GetValueOrDefault("OTEL_EXPORTER_OTLP_ENDPOINT")))
        {
            return;
        }

        // The server reads no other variable into its configuration, so that none can make it listen elsewhere.
        builder.Configuration.AddInMemoryCollection(settings);
        builder.Services.AddHostedService<Gauges>().AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(settings.GetValueOrDefault("OTEL_SERVICE_NAME") ?? Name))
            .WithMetrics(metrics => metrics.AddMeter(Name, "Wolverine*", "Microsoft.AspNetCore.Hosting", "System.Runtime"))
            .WithTracing(traces => traces.AddSource("Microsoft.AspNetCore", "Wolverine"))
            .UseOtlpExporter();
    }

    /// <summary>Reads the <see cref="Vitals"/> in the background, since a gauge must answer at once.</summary>
    private sealed class Gauges(IDocumentStore store, IMeterFactory meters) : BackgroundService
    {
        private Vitals? now;

        protected override async Task ExecuteAsync(CancellationToken stoppingToken)
        {
            var meter = meters.Create(Name);
            meter.CreateObservableGauge($"{Name}.database.up", () => now is null ? 0 : 1, description: "Whether the database answers");
            Gauge("queue.depth", "{message}", "Messages that wait or are being handled", vitals => vitals.Queued);
            Gauge("reductions.due", "{station}", "Results that are behind their readings", vitals => vitals.Due);
            Gauge("reductions.lag", "s", "How long the oldest of them has waited", vitals => vitals.LagSeconds);
            Gauge("reductions.failing", "{station}", "Those whose last reduction failed", vitals => vitals.Failing);
            Gauge("messages.parked", "{message}", "Messages that failed and wait for a retry", vitals => vitals.Parked);
            Gauge("checkpoint.age", "s", "The time since the last checkpoint", vitals => vitals.CheckpointAgeSeconds);
            for (; !stoppingToken.IsCancellationRequested; await Task.Delay(TimeSpan.FromSeconds(5), stoppingToken))
            {
                now = await ReadAsync(stoppingToken);
            }

            void Gauge(string name, string unit, string description, Func<Vitals, double?> read) => meter.CreateObservableGauge<double>(
                $"{Name}.{name}", () => now is { } vitals && read(vitals) is { } value ? [new(value)] : [], unit, description);
        }

        private async Task<Vitals?> ReadAsync(CancellationToken cancel)
        {
            try
            {
                await using var db = store.QuerySession();
                return await Vitals.ReadAsync(db, cancel);
            }
            catch (Exception) when (!cancel.IsCancellationRequested)
            {
                return null;
            }
        }
    }
}
