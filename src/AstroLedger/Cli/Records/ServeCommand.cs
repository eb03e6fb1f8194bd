using System.CommandLine;
using System.Net;
using AstroLedger.Api;
using AstroLedger.Database;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class ServeCommand
{
    public const string UsualUrl = "http://127.0.0.1:8080";

    public static Command Create() => new Command("serve", "Serve the pages and the HTTP API to those who have an account.")
        {
            Urls(),
            Text("--proxy", "ADDRESS", "The address or network of a TLS proxy that is not on this machine."),
            Number("--rate", $"The requests a second that one address may send; {RequestRate.Usual} by default."),
        }
        .Does(ServeAsync)
        .WithExample("serve", "serve --urls http://0.0.0.0:9000 --proxy 10.0.0.5");

    public static Option<string> Urls() => Text("--urls", "URL", $"Where to listen; {UsualUrl} by default. Part several with ';'.");

    public static string[] UrlsOf(ParseResult parsed) => Listening.Addresses(parsed.GetValue<string>("--urls") ?? UsualUrl);

    private static async Task ServeAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (urls, rate) = (UrlsOf(parsed), parsed.GetValue<int?>("--rate") ?? RequestRate.Usual);
        if (rate is < 1 or > 1_000_000)
        {
            throw new RefusalException("--rate is a number of requests a second, from 1 to 1000000.");
        }

        IPNetwork? proxies = parsed.GetValue<string>("--proxy") is { } text ? Listening.Proxies(text) : null;
        await using var app = await StartAsync(parsed, Whereabouts.Of(parsed), urls, proxies, rate, cancel);
        await using (var db = app.Services.GetRequiredService<IDocumentStore>().QuerySession())
        {
            if (await AccountView.ListAsync(db) is [])
            {
                parsed.Error.WriteLine("Nobody can sign in yet. Add an account with 'astroledger user add NAME --role administrator'.");
            }
        }

        await app.WaitForShutdownAsync(cancel);
    }

    public static async Task<WebApplication> StartAsync(
        ParseResult parsed, Whereabouts where, string[] urls, IPNetwork? proxies, int rate, CancellationToken cancel)
    {
        var connection = await where.ConnectAsync(cancel);
        var builder = Server.Builder(connection, parsed.Error, verbose: parsed.GetValue<bool>("--verbose"), rate: rate);
        builder.AddTelemetry();
        builder.WebHost.UseUrls(urls);
        builder.Services.AddSingleton(where.Key);
        if (where.Server is null)
        {
            builder.Services.AddSingleton(new EmbeddedServer(where.Folder));
        }

        if (proxies is { } network)
        {
            builder.Services.Configure<ForwardedHeadersOptions>(forwarded => forwarded.KnownIPNetworks.Add(network));
        }
        else if (!urls.All(Listening.IsLoopback))
        {
            parsed.Error.WriteLine(
                "This is plain HTTP: passwords and tokens cross the network unencrypted unless a TLS proxy is in front.");
        }

        var app = Server.Map(builder.Build());
        await app.StartAsync(cancel);
        parsed.Output.WriteLine($"\nServing {string.Join(" and ", app.Urls)}. Press Ctrl+C to stop.");
        return app;
    }
}
