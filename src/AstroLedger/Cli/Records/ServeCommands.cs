using System.CommandLine;
using AstroLedger.Api;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Cli.Errands;

namespace AstroLedger.Cli;

internal static class ServeCommands
{
    private const string DemoStation = "Pillar 10";

    public static Command Serve() => new Command("serve", "Serve the HTTP API, on loopback only.") { Urls() }
        .Does(async (parsed, cancel) => await ServeAsync(parsed, UrlsOf(parsed), await Whereabouts.Of(parsed).ConnectAsync(cancel), cancel))
        .WithExample("serve", "serve --urls http://127.0.0.1:9000");

    public static Command Demo() => new Command("demo", "Record a station of 1984 in a ledger of its own, show its results, and serve it.")
        {
            Switch("--no-serve", "End after showing the results."), Urls(),
        }
        .Does(DemoAsync)
        .WithExample("demo", "demo --no-serve");

    private static Option<string> Urls() =>
        Text("--urls", "URL", "Where to listen; http://127.0.0.1:8080 by default. Part several with ';'.");

    private static string[] UrlsOf(ParseResult parsed) => Loopback.Require(
        parsed.GetValue<string>("--urls") ?? "http://127.0.0.1:8080", Environment.GetEnvironmentVariable("ASTROLEDGER_CONTAINER") == "1");

    private static async Task ServeAsync(ParseResult parsed, string[] urls, string connection, CancellationToken cancel)
    {
        var builder = Server.Builder(connection, parsed.Error, verbose: parsed.GetValue<bool>("--verbose"));
        builder.WebHost.UseUrls(urls);
        await using var app = Server.Map(builder.Build());
        await app.StartAsync(cancel);
        parsed.Output.WriteLine($"\nServing {string.Join(" and ", app.Urls.Select(url => $"{url}/api/stations"))}. Press Ctrl+C to stop.");
        await app.WaitForShutdownAsync(cancel);
    }

    private static async Task DemoAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (where, urls) = (Whereabouts.Of(parsed, DataFolder.Demo), UrlsOf(parsed));
        var connection = await where.ConnectAsync(cancel);
        await using (var errand = new Errand(parsed, connection, cancel))
        {
            await RecordSamplesAsync(errand, where);
            StationReport.SideBySide(
                parsed.Output,
                await StationView.LoadAsync(errand.Db, DemoStation, BuiltInConstants.AsRecordedAlias),
                await StationView.LoadAsync(errand.Db, DemoStation, BuiltInConstants.DefaultAlias));
        }

        var option = where.Server is null ? $" --data \"{where.Folder}\"" : "";
        parsed.Output.WriteLine($"\nLook further with: astroledger station \"{DemoStation}\"{option}");
        if (!parsed.GetValue<bool>("--no-serve"))
        {
            await ServeAsync(parsed, urls, connection, cancel);
        }
    }

    private static async Task RecordSamplesAsync(Errand errand, Whereabouts where)
    {
        var samples = ImportCommand.FilesIn(Path.Combine(AppContext.BaseDirectory, "samples", "pillar-10")).ToList();
        if (!await Samples.AreAllThereIsAsync(errand.Db, samples.Select(file => file.Read())))
        {
            throw new RefusalException($"The ledger in {where} holds other records, and samples could never be taken out of it again. "
                + "Give the demo a new folder with --data.");
        }

        await errand.StartWritingAsync();
        var report = await errand.Clerk.ImportAsync(samples, new ImportOptions(), errand.Request, errand.Cancel);
        await errand.Clerk.DrainAsync(errand.Cancel);
        if (report.Refused is [var first, ..])
        {
            throw new CheckFailedException(first.Message);
        }
    }
}
