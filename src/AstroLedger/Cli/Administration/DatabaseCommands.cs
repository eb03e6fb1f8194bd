using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger.Operating;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Administration;

/// <summary>Looks after the database, its schema and its projections.</summary>
internal static class DatabaseCommands
{
    public static Command[] Create() =>
    [
        new Command(
            "rebuild",
            "Make the projections again from the events, and check that every current result follows from them.")
            .Reads(RebuildAsync)
            .WithExamples("rebuild"),
        RepairCommand.Create(),
        MigrateCommand.Create(),
        new Command("database", "Look at the embedded PostgreSQL server, or stop it.") { Status(), Stop() }
            .WithExamples("database status"),
    ];

    private static Command Status() =>
        new Command("status", "Say whether it runs. Nothing is created or started.") { Options.Json() }
            .Runs(async (parsed, cancel) => parsed.Show(await FindServer(parsed).StatusAsync(cancel), ReportStatus))
            .WithExamples("database status");

    private static Command Stop() => new Command("stop", "Stop it. The next command that needs it starts it again.")
        .Runs(async (parsed, cancel) =>
        {
            var wasRunning = await FindServer(parsed).StopAsync(cancel);
            parsed.Output.WriteLine(wasRunning ? "The database is stopped." : "The database was not running.");
        })
        .WithExamples("database stop");

    private static async Task RebuildAsync(CommandContext context)
    {
        // The node starts only afterwards, because it would reduce what is due from projections that are in doubt.
        var rebuilt = await Rebuild.RunAsync(context.Store, context.Cancel);
        await context.StartNodeAsync();
        context.Show(rebuilt, ReportRebuilt);
        if (rebuilt.Differing.Count > 0)
        {
            throw new CheckFailedException(
                "The kept results of these are not what this release computes from their events: "
                + $"{string.Join(", ", rebuilt.Differing)}. "
                + "'astroledger repair --reason TEXT' sets them aside, on record, and reduces again.");
        }
    }

    private static EmbeddedServer FindServer(ParseResult parsed)
    {
        var location = LedgerLocation.Resolve(parsed);
        if (!location.IsEmbedded)
        {
            throw new RefusalException(
                $"The ledger is {location}, not in an embedded server. Name a data folder with --data.");
        }

        return new EmbeddedServer(location.Folder);
    }

    private static void ReportRebuilt(TextWriter output, RebuildReport rebuilt)
    {
        var records = Spelling.Count(rebuilt.Records, "record");
        var events = Spelling.Count(rebuilt.Events, "event");
        var repairs = rebuilt.Repaired == 0
            ? "none had differed from its events"
            : $"{rebuilt.Repaired} had differed from their events";
        output.WriteLine($"Rebuilt {records} from {events}; {repairs}.");

        var agreement = rebuilt.Differing.Count == 0 ? ": all values are identical, to 0.001″" : "";
        output.WriteLine($"Computed {Spelling.Count(rebuilt.Results, "current result")} again{agreement}.");
    }

    private static void ReportStatus(TextWriter output, ServerStatus status)
    {
        if (status.Running)
        {
            output.WriteLine(
                $"PostgreSQL {status.Version} is running in {status.Folder}, as process {status.ProcessId}.");
            output.WriteLine(status.Connection);
        }
        else if (status.Exists)
        {
            output.WriteLine($"PostgreSQL {status.Version} in {status.Folder} is stopped.");
        }
        else
        {
            output.WriteLine($"There is no database in {status.Folder} yet.");
        }
    }
}
