using System.Text.Json;
using AstroLedger.Database;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Sky;
using JasperFx;
using Microsoft.AspNetCore.Connections;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace AstroLedger.Output;

/// <summary>Logs go to standard error.</summary>
internal static class Logging
{
    /// <summary>A command logs little, because it reports its own failures in the user's words.</summary>
    public static IServiceCollection AddCommandLog(this IServiceCollection services, TextWriter error, bool verbose) =>
        services.AddLog(error, verbose, libraryLevel: LogEventLevel.Fatal, ownLevel: LogEventLevel.Warning);

    public static IServiceCollection AddServerLog(this IServiceCollection services, TextWriter error, bool verbose) =>
        services.AddLog(error, verbose, libraryLevel: LogEventLevel.Warning, ownLevel: LogEventLevel.Information);

    private static IServiceCollection AddLog(
        this IServiceCollection services,
        TextWriter error,
        bool verbose,
        LogEventLevel libraryLevel,
        LogEventLevel ownLevel)
    {
        var logger = new LoggerConfiguration()
            .MinimumLevel.Is(verbose ? LogEventLevel.Information : libraryLevel)
            .MinimumLevel.Override(nameof(AstroLedger), verbose ? LogEventLevel.Information : ownLevel)
            // ASP.NET Core logs each bad token under the name of our scheme, so that folder counts as a library.
            .MinimumLevel.Override("AstroLedger.Access", verbose ? LogEventLevel.Information : libraryLevel)
            .Filter.ByExcluding(entry => entry.Exception is { } fault && IsAnswered(fault))
            .Filter.ByExcluding(entry => !verbose && entry.Exception is null && IsPollingNote(entry))
            .WriteTo.Sink(new LineSink(TextWriter.Synchronized(error)))
            .CreateLogger();
        return services.AddSerilog(logger, dispose: true);
    }

    /// <summary>The libraries log these as errors, but the user gets an answer or the command is retried.</summary>
    private static bool IsAnswered(Exception fault) =>
        fault is RefusalException or JsonException or DocumentAlreadyExistsException
        || fault.InnerException is AddressInUseException
        || LedgerHost.IsLostRace(fault);

    /// <summary>Wolverine notes each retry of its own queries. The fault behind them is logged separately.</summary>
    private static bool IsPollingNote(LogEvent entry) =>
        entry.Properties.Values.Any(value => $"{value}".Contains("dbcontrol://", StringComparison.Ordinal));

    private sealed class LineSink(TextWriter error) : ILogEventSink
    {
        private const long MillisecondsBetweenOutageLines = 30_000;

        private readonly MessageTemplateTextFormatter formatter =
            new("{UtcTimestamp:yyyy-MM-ddTHH:mm:ssZ} {Level:w} {Message:lj}\n{Exception}");

        private long nextOutageLineTicks;

        public void Emit(LogEvent logEvent)
        {
            if (DatabaseFault.FindIn(logEvent.Exception) is { IsTransient: true } outage)
            {
                ReportOutage(logEvent.Timestamp.UtcDateTime, outage.Message);
                return;
            }

            // One write for the whole entry keeps the entries of different threads apart.
            using var entry = new StringWriter();
            formatter.Format(logEvent, entry);
            error.Write(entry.ToString());
        }

        /// <summary>An outage fails every poll and request, so it gets an occasional line and no stack trace.</summary>
        private void ReportOutage(DateTime utc, string cause)
        {
            var nowTicks = Environment.TickCount64;
            if (nowTicks >= Interlocked.Read(ref nextOutageLineTicks))
            {
                Interlocked.Exchange(ref nextOutageLineTicks, nowTicks + MillisecondsBetweenOutageLines);
                error.WriteLine($"{utc:yyyy-MM-ddTHH:mm:ssZ} error The database failed: {cause}");
            }
        }
    }
}
