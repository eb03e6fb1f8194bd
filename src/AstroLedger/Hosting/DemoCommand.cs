using System.CommandLine;
using AstroLedger.Access;
using AstroLedger.Cli;
using AstroLedger.Cli.Reports;
using AstroLedger.Database;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Results;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Hosting;

internal static class DemoCommand
{
    private const string StationName = "Pillar 10";
    private const string StationFolder = "pillar-10";
    private const string AccountName = "demo";

    public static Command Create()
    {
        var noServe = Options.Switch("--no-serve", "End after showing that station, and record no other.");
        var urls = ServeCommand.UrlsOption();
        return new Command(
            "demo", "Record sample books in a ledger of its own, show a station of 1984, and serve the pages.")
        {
            noServe, urls,
        }
        .Runs((parsed, cancel) => RunAsync(parsed, parsed.Get(urls), serves: !parsed.Get(noServe), cancel))
        .WithExamples("demo", "demo --no-serve");
    }

    private static async Task RunAsync(ParseResult parsed, string? urls, bool serves, CancellationToken cancel)
    {
        var location = LedgerLocation.Resolve(parsed, DataFolder.Demo);
        var settings = ServerSettings.ListeningOn(urls);
        await ShowStationAsync(parsed, location, cancel);
        if (serves)
        {
            await using var app = await ServeCommand.StartAsync(parsed, location, settings, cancel);
            var link = await PrepareForVisitorAsync(app, cancel);
            parsed.Output.WriteLine($"Sign in with this link, which works once: {link}");
            await app.WaitForShutdownAsync(cancel);
        }
    }

    private static async Task ShowStationAsync(ParseResult parsed, LedgerLocation location, CancellationToken cancel)
    {
        await using var context = new CommandContext(parsed, location, await location.ConnectAsync(cancel), cancel);
        if (!await SampleBooks.BelongInAsync(context.Db, DemoRecords.ReadSamples().Select(book => book.Read())))
        {
            throw new RefusalException(
                $"The ledger in {location} holds other records, and samples could never be taken out of it again. "
                + "Give the demo a new folder with --data.");
        }

        await context.StartNodeAsync();
        await new DemoRecords(context.Dispatcher, context.Db, cancel).RecordBooksAsync(StationFolder);
        await context.DrainAsync();

        var asRecorded = await StationView.LoadAsync(context.Db, StationName, BuiltInConstants.AsRecordedAlias);
        var modern = await StationView.LoadAsync(context.Db, StationName, BuiltInConstants.DefaultAlias);
        StationReport.WriteComparison(parsed.Output, asRecorded, modern);

        var dataOption = location.IsEmbedded ? $" --data \"{location.Folder}\"" : "";
        parsed.Output.WriteLine($"\nLook further with: astroledger station \"{StationName}\"{dataOption}");
    }

    /// <summary>Gives every page something to show, and returns a link that signs in.</summary>
    /// <remarks>The demo's account has no password, so the link is the only way in.</remarks>
    private static async Task<string> PrepareForVisitorAsync(WebApplication app, CancellationToken cancel)
    {
        var dispatcher = app.Services.GetRequiredService<CommandDispatcher>();
        await using var db = app.Services.GetRequiredService<IDocumentStore>().QuerySession();
        await new DemoRecords(dispatcher, db, cancel).RecordAllAsync();

        var accounts = await AccountView.ListAsync(db);
        if (!accounts.Any(account => Names.Same(account.Name, AccountName)))
        {
            var command = new AddAccount(AccountName, Role.Administrator, Password: null);
            await dispatcher.SendAsync(command, new Request(LedgerLocation.Author), cancel);
        }

        var code = await app.Services.GetRequiredService<Authenticator>().NewLinkAsync(AccountName);
        var serverUrl = app.Urls.First().Replace("0.0.0.0", "127.0.0.1").Replace("[::]", "127.0.0.1");
        return SignInAddress.OneTimeLink(serverUrl, code);
    }
}
