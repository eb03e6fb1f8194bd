using OpenTelemetry;
using OpenTelemetry.Resources;

namespace AstroLedger.Hosting;

/// <summary>Sends metrics and traces by OTLP if the environment names a collector, and otherwise nothing.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var environment = Environment.GetEnvironmentVariables();
        var settings = environment.Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToDictionary(name => name, name => (string?)environment[name]);
        if (string.IsNullOrWhiteSpace(settings.GetValueOrDefault("OTEL_EXPORTER_OTLP_ENDPOINT")))
        {
            return;
        }

        // No other variable is read into the configuration, so that none can make the server listen elsewhere.
        builder.Configuration.AddInMemoryCollection(settings);

        var serviceName = settings.GetValueOrDefault("OTEL_SERVICE_NAME") ?? LedgerGauges.MeterName;
        string[] meters = [LedgerGauges.MeterName, "Wolverine*", "Microsoft.AspNetCore.Hosting", "System.Runtime"];
        builder.Services.AddHostedService<LedgerGauges>();
        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(serviceName))
            .WithMetrics(metrics => metrics.AddMeter(meters))
            .WithTracing(traces => traces.AddSource("Microsoft.AspNetCore", "Wolverine"))
            .UseOtlpExporter();
    }
}
