using System.CommandLine;
using System.Net;
using AstroLedger.Access;
using AstroLedger.Cli;
using AstroLedger.Database;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Updates;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Hosting;

/// <param name="Urls">The addresses to listen on.</param>
internal sealed record ServerSettings(string[] Urls)
{
    /// <summary>The proxies that are trusted, beside those on loopback.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    public int RequestsPerSecond { get; init; } = RateLimits.DefaultRequestsPerSecond;

    public TileServer? Tiles { get; init; }

    /// <summary>By default links lead to where the server listens, and no mail is sent.</summary>
    public NoticeSettings Notices { get; init; } = new() { PublicUrl = Urls[0] };

    public ProviderSettings? Provider { get; init; }

    public UpdateSchedule? Updates { get; init; }

    public static ServerSettings ListeningOn(string? urls) =>
        new(ListenAddresses.Parse(urls ?? SignInAddress.DefaultServerUrl));
}

internal static class ServeCommand
{
    private const int MostRequestsPerSecond = 1_000_000;

    public static Command Create()
    {
        var urls = UrlsOption();
        var proxy = Options.Repeated(
            "--proxy", "ADDRESS", "The address or network of a TLS proxy that is not on loopback; repeat it for more.");
        var rate = Options.Number(
            "--rate",
            $"The requests a second that one address may send; {RateLimits.DefaultRequestsPerSecond} by default.");
        var tiles = Options.Text("--tiles", "URL", "The map's tile server, as https://tiles.example/{z}/{x}/{y}.png.");
        var tilesCredit = Options.Text("--tiles-credit", "TEXT", "The credit that the map shows for those tiles.");
        var notices = new NoticeOptions();
        var updates = new ScheduleOptions();
        return new Command("serve", "Serve the pages and the HTTP API to those who have an account.")
        {
            urls, proxy, rate, tiles, tilesCredit, updates.Days, updates.From, updates.AdoptWithin,
        }
        .WithOptions(notices.All)
        .Runs((parsed, cancel) =>
        {
            var settings = ServerSettings.ListeningOn(parsed.Get(urls)) with
            {
                RequestsPerSecond = CheckRate(parsed.Get(rate) ?? RateLimits.DefaultRequestsPerSecond),
                Proxies = [.. parsed.Get(proxy).Select(ListenAddresses.ParseProxies)],
                Tiles = TileServer.Parse(parsed.Get(tiles), parsed.Get(tilesCredit)),
                Provider = ProviderSettings.Read(Environment.GetEnvironmentVariable),
                Updates = updates.Read(parsed),
            };
            return ServeAsync(parsed, settings with { Notices = notices.Read(parsed, settings.Urls[0]) }, cancel);
        })
        .WithExamples("serve", "serve --urls http://0.0.0.0:9000 --proxy 10.0.0.5");
    }

    public static Option<string?> UrlsOption() => Options.Text(
        "--urls", "URL", $"Where to listen; {SignInAddress.DefaultServerUrl} by default. Part several with ';'.");

    public static async Task<WebApplication> StartAsync(
        ParseResult parsed, LedgerLocation location, ServerSettings settings, CancellationToken cancel)
    {
        var connection = await location.ConnectAsync(cancel);
        var builder = WebServer.CreateBuilder(
            connection, parsed.Error, verbose: parsed.IsVerbose, requestsPerSecond: settings.RequestsPerSecond);
        builder.AddTelemetry();
        builder.WebHost.UseUrls(settings.Urls);
        builder.Services.AddSingleton(location.SigningKey).AddSingleton(settings.Notices);
        if (location.IsEmbedded)
        {
            builder.Services.AddSingleton(new EmbeddedServer(location.Folder));
        }

        if (settings.Tiles is { } tiles)
        {
            builder.Services.AddSingleton(tiles);
        }

        if (settings.Provider is { } provider)
        {
            builder.Services.AddProviderSignIn(provider);
        }

        if (settings.Updates is { } updates)
        {
            builder.Services.AddSingleton(updates).AddSingleton<ScheduledUpdates>();
        }

        builder.Services.TrustProxies(settings.Proxies);
        if (settings.Proxies.Count == 0 && !settings.Urls.All(ListenAddresses.IsLoopback))
        {
            parsed.Error.WriteLine(
                "This is plain HTTP: passwords and tokens cross the network unencrypted "
                + "unless a TLS proxy is in front.");
        }

        var app = WebServer.MapRoutes(builder.Build());
        await app.StartAsync(cancel);
        parsed.Output.WriteLine($"\nServing {string.Join(" and ", app.Urls)}. Press Ctrl+C to stop.");
        return app;
    }

    private static int CheckRate(int requestsPerSecond)
    {
        if (requestsPerSecond is < 1 or > MostRequestsPerSecond)
        {
            throw new RefusalException($"--rate is a number of requests a second, from 1 to {MostRequestsPerSecond}.");
        }

        return requestsPerSecond;
    }

    private static async Task ServeAsync(ParseResult parsed, ServerSettings settings, CancellationToken cancel)
    {
        await using var app = await StartAsync(parsed, LedgerLocation.Resolve(parsed), settings, cancel);
        var accounts = await ListAccountsAsync(app);
        if (accounts.Count == 0 && settings.Provider is null)
        {
            parsed.Error.WriteLine(
                "Nobody can sign in yet. Add an account with 'astroledger user add NAME --role administrator'.");
        }

        var isMailWanted = accounts.Any(account => account is { Email: not null, Mail: not MailChoice.None });
        if (isMailWanted && settings.Notices.Mail is null)
        {
            parsed.Error.WriteLine("Notices by e-mail wait for a server that is given --smtp and --mail-from.");
        }

        await app.WaitForShutdownAsync(cancel);
    }

    private static async Task<IReadOnlyList<AccountView>> ListAccountsAsync(WebApplication app)
    {
        await using var db = app.Services.GetRequiredService<IDocumentStore>().QuerySession();
        return await AccountView.ListAsync(db);
    }
}
