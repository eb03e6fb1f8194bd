using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Looks after the database, its schema and its projections.</summary>
internal static class UpkeepCommands
{
    public static Command[] Create() =>
    [
        new Command("rebuild", "Make the projections again from the events, and check that every current result follows from them.")
            .Reads(RebuildAsync)
            .WithExample("rebuild"),
        new Command("migrate", "Bring a ledger made by an older release to this one's format.").Does(MigrateAsync).WithExample("migrate"),
        new Command("database", "Look at the embedded PostgreSQL server, or stop it.")
        {
            new Command("status", "Say whether it runs. Nothing is created or started.") { CommonOptions.Json() }
                .Does(StatusAsync)
                .WithExample("database status"),
            new Command("stop", "Stop it. The next command that needs it starts it again.").Does(StopAsync).WithExample("database stop"),
        }.WithExample("database status"),
    ];

    /// <remarks>What is behind is reduced only afterwards: until then, the projections that it would read are in doubt.</remarks>
    private static async Task RebuildAsync(Errand errand)
    {
        var rebuilt = await Rebuild.RunAsync(errand.Store, errand.Cancel);
        await errand.StartWritingAsync();
        errand.Show(rebuilt, (output, _) => output.WriteLine(
            $"Rebuilt {Spelling.Count(rebuilt.Records, "record")} from {Spelling.Count(rebuilt.Events, "event")}; "
            + (rebuilt.Repaired == 0 ? "none had differed from its events.\n" : $"{rebuilt.Repaired} had differed from their events.\n")
            + $"Computed {Spelling.Count(rebuilt.Results, "current result")} again"
            + (rebuilt.Differing.Count == 0 ? ": all values are identical, to 0.001″." : ".")));
        if (rebuilt.Differing.Count > 0)
        {
            throw new CheckFailedException(
                $"The kept results of these are not what this release computes from their events: {string.Join(", ", rebuilt.Differing)}.");
        }
    }

    private static async Task MigrateAsync(ParseResult parsed, CancellationToken cancel) =>
        parsed.Output.WriteLine(await LedgerSchema.MigrateAsync(await Whereabouts.Of(parsed).ReachAsync(cancel), Whereabouts.Author) switch
        {
            null => $"The database was empty, and is set up in format {LedgerSchema.Format}.",
            LedgerSchema.Format => $"The ledger already has format {LedgerSchema.Format}; nothing changed.",
            var was => $"The ledger is migrated from format {was} to {LedgerSchema.Format}.",
        });

    private static async Task StatusAsync(ParseResult parsed, CancellationToken cancel)
    {
        var status = await Embedded(parsed).StatusAsync(cancel);
        parsed.Output.WriteLine(status switch
        {
            _ when parsed.GetValue<bool>("--json") => PublicJson.Write(status),
            { Running: true } =>
                $"PostgreSQL {status.Version} is running in {status.Folder}, as process {status.ProcessId}.\n{status.Connection}",
            { Exists: true } => $"PostgreSQL {status.Version} in {status.Folder} is stopped.",
            _ => $"There is no database in {status.Folder} yet.",
        });
    }

    private static async Task StopAsync(ParseResult parsed, CancellationToken cancel) =>
        parsed.Output.WriteLine(await Embedded(parsed).StopAsync(cancel) ? "The database is stopped." : "The database was not running.");

    private static EmbeddedServer Embedded(ParseResult parsed) => Whereabouts.Of(parsed) switch
    {
        { Server: null, Folder: var folder } => new EmbeddedServer(folder),
        var named => throw new RefusalException($"The ledger is {named}, not in an embedded server. Name a data folder with --data."),
    };
}
