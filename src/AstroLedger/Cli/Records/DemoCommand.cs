using System.CommandLine;
using AstroLedger.Access;
using AstroLedger.Api;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using Marten;
using static AstroLedger.Cli.CommonOptions;
using static AstroLedger.Cli.ServeCommand;

namespace AstroLedger.Cli;

internal static class DemoCommand
{
    private const string DemoStation = "Pillar 10";
    private const string DemoAccount = "demo";

    public static Command Create() =>
        new Command("demo", "Record sample books in a ledger of its own, show a station of 1984, and serve the pages.")
            {
                Switch("--no-serve", "End after showing that station, and record no other."), Urls(),
            }
            .Does(DemoAsync)
            .WithExample("demo", "demo --no-serve");

    /// <summary>The demo's account has no password, so the printed link is the only way in.</summary>
    private static async Task<string> DemoLinkAsync(WebApplication app, CancellationToken cancel)
    {
        await using var db = app.Services.GetRequiredService<IDocumentStore>().QuerySession();
        if ((await AccountView.ListAsync(db)).All(account => !Names.Same(account.Name, DemoAccount)))
        {
            await app.Services.GetRequiredService<Clerk>().SendAsync(
                new AddAccount(DemoAccount, Role.Administrator, null), new Request(Whereabouts.Author), cancel);
        }

        var server = app.Urls.First().Replace("0.0.0.0", "127.0.0.1").Replace("[::]", "127.0.0.1");
        return SignInPage.Link(server, await app.Services.GetRequiredService<Doorkeeper>().NewLinkAsync(DemoAccount));
    }

    private static async Task DemoAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (where, urls) = (Whereabouts.Of(parsed, DataFolder.Demo), UrlsOf(parsed));
        await using (var errand = new Errand(parsed, where, await where.ConnectAsync(cancel), cancel))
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
            await using var app = await StartAsync(parsed, where, urls, proxies: null, RequestRate.Usual, cancel);
            await RecordTheRestAsync(app, cancel);
            parsed.Output.WriteLine($"Sign in with this link, which works once: {await DemoLinkAsync(app, cancel)}");
            await app.WaitForShutdownAsync(cancel);
        }
    }

    /// <summary>What is there only so that every page has something to show.</summary>
    private static async Task RecordTheRestAsync(WebApplication app, CancellationToken cancel)
    {
        await using var db = app.Services.GetRequiredService<IDocumentStore>().QuerySession();
        await new DemoRecords(app.Services.GetRequiredService<Clerk>(), db, cancel).RecordAsync();
    }

    private static async Task RecordSamplesAsync(Errand errand, Whereabouts where)
    {
        if (!await Samples.BelongInAsync(errand.Db, DemoRecords.Books().Select(file => file.Read())))
        {
            throw new RefusalException($"The ledger in {where} holds other records, and samples could never be taken out of it again. "
                + "Give the demo a new folder with --data.");
        }

        await errand.StartWritingAsync();
        await new DemoRecords(errand.Clerk, errand.Db, errand.Cancel).RecordBooksAsync("pillar-10");
        await errand.Clerk.DrainAsync(errand.Cancel);
    }
}
