using System.Text.Json;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Connections;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace AstroLedger;

/// <summary>Logs go to standard error. A command is quiet: it reports its own failures, in the user's words.</summary>
internal static class Logging
{
    public static IServiceCollection AddLogs(this IServiceCollection services, TextWriter error, bool serving, bool verbose) =>
        services.AddSerilog(dispose: true, logger: new LoggerConfiguration()
            .MinimumLevel.Is(verbose ? LogEventLevel.Information : serving ? LogEventLevel.Warning : LogEventLevel.Fatal)
            .MinimumLevel.Override(nameof(AstroLedger), serving || verbose ? LogEventLevel.Information : LogEventLevel.Warning)
            .Filter.ByExcluding(entry => entry.Exception is { } fault ? IsAnswered(fault) : !verbose && IsPolling(entry))
            .WriteTo.Sink(new Lines(TextWriter.Synchronized(error)))
            .CreateLogger());

    /// <summary>The libraries log these as errors, though the user gets an answer or the command is simply tried again.</summary>
    private static bool IsAnswered(Exception fault) =>
        fault is RefusalException or JsonException or { InnerException: AddressInUseException } || LedgerHost.IsLostRace(fault);

    /// <summary>Wolverine's notes on trying its own queries again. The fault behind them is logged by itself.</summary>
    private static bool IsPolling(LogEvent entry) =>
        entry.Properties.Values.Any(value => $"{value}".Contains("dbcontrol://", StringComparison.Ordinal));

    private sealed class Lines(TextWriter error) : ILogEventSink
    {
        private const long QuietMilliseconds = 30_000;
        private readonly MessageTemplateTextFormatter format = new(
            "{UtcTimestamp:yyyy-MM-ddTHH:mm:ssZ} {Level:w} {Message:lj}\n{Exception}");

        private long quietUntil;

        public void Emit(LogEvent logEvent)
        {
            // An outage fails every poll and every request, and their stack traces would bury the one thing that there is to say.
            if (DatabaseFault.In(logEvent.Exception) is { IsTransient: true } outage)
            {
                if (Environment.TickCount64 >= Interlocked.Read(ref quietUntil))
                {
                    Interlocked.Exchange(ref quietUntil, Environment.TickCount64 + QuietMilliseconds);
                    error.WriteLine($"{logEvent.Timestamp.UtcDateTime:yyyy-MM-ddTHH:mm:ssZ} error The database failed: {outage.Message}");
                }

                return;
            }

            using var line = new StringWriter();
            format.Format(logEvent, line);
            error.Write(line.ToString());
        }
    }
}
