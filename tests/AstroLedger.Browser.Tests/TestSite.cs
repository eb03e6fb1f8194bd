using System.Text;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Testing;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Browser.Tests;

/// <summary>One server with the demo's records, and one Chromium. The tests use them one after another.</summary>
[CollectionDefinition(nameof(TestSite))]
public sealed class TestSite : IAsyncDisposable, ICollectionFixture<TestSite>
{
    private static readonly string[] ChromiumNames = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>The shell takes half the time. It cannot install an app, so a browser of one's own is whole.</summary>
    private static readonly string[] ShellNames = ["chromium-headless-shell", .. ChromiumNames];

    /// <summary>These keep Chromium from reaching for anything but the test's own server.</summary>
    private static readonly string[] ChromiumFlags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
    ];

    private Task startup;
    private WebApplication server;
    private IPlaywright playwright;
    private IBrowser browser;

    public IQuerySession Db { get; private set; }

    public Uri Address => new(server.Urls.Single());

    public string Connection { get; private set; }

    private CommandDispatcher Clerk => server.Services.GetRequiredService<CommandDispatcher>();

    /// <summary>The first test starts the site, because a fixture cannot reach the assembly's databases.</summary>
    public Task EnsureStartedAsync() => startup ??= StartAsync();

    /// <summary>Adds an account, and signs it in with a browser of its own.</summary>
    public async Task<Visitor> VisitAsync(string name, Role role, bool onPhone = false)
    {
        await SendAsync(new AddAccount(name, role, null));
        var screen = onPhone ? Visitor.Phone : Visitor.Desk;
        return await SignInAsync(name, new() { ViewportSize = screen, HasTouch = onPhone });
    }

    /// <summary>Signs an account in with a further browser. Its service workers are blocked, to save time.</summary>
    public async Task<Visitor> SignInAsync(string name, BrowserNewContextOptions options)
    {
        options.BaseURL = Address.ToString();
        options.ServiceWorkers = ServiceWorkerPolicy.Block;
        var context = await browser.NewContextAsync(options);
        var visitor = new Visitor(await context.NewPageAsync());
        await visitor.OpenAsync(await NewSignInLinkAsync(name));
        return visitor;
    }

    /// <summary>Adds an account for a program, and gives its token.</summary>
    public async Task<string> IssueTokenAsync(string name, Role role)
    {
        await SendAsync(new AddAccount(name, role, null));
        return (await IssuedToken.NewAsync(Clerk, name, null, "Archivist", CancellationToken.None)).Token;
    }

    /// <summary>A browser that is not signed in, at another server.</summary>
    public async Task<Visitor> ArriveAsync(Uri address)
    {
        var context = await browser.NewContextAsync(
            new() { BaseURL = $"{address}", ServiceWorkers = ServiceWorkerPolicy.Block });
        return new Visitor(await context.NewPageAsync());
    }

    public async Task<string> NewSignInLinkAsync(string name) =>
        $"/sign-in/link?code={await server.Services.GetRequiredService<Authenticator>().NewLinkAsync(name)}";

    /// <summary>Starts a browser of its own, which keeps its data in a folder from one start to the next.</summary>
    public Task<IBrowserContext> LaunchAsync(string folder, BrowserTypeLaunchPersistentContextOptions options)
    {
        options.ExecutablePath = FindProgram(ChromiumNames);
        options.Args = [.. ChromiumFlags, .. options.Args];
        return playwright.Chromium.LaunchPersistentContextAsync(folder, options);
    }

    public Task SendAsync(object command, Request request = null) =>
        Clerk.SendAsync(command, request ?? new Request("Archivist"));

    /// <summary>Imports the text of one book, and gives its session's id.</summary>
    public async Task<Guid> ImportAsync(string book, string programme = null)
    {
        var report = await Clerk.ImportAsync(
            [("book.csv", () => Encoding.UTF8.GetBytes(book))],
            new() { Programme = programme },
            new Request("Archivist"));
        return Assert.Single(report.Sessions).Id;
    }

    public async Task ApproveAsync(string name)
    {
        var programme = await ProgrammeView.LoadAsync(Db, name);
        await Clerk.SendAsync(new ApproveProgramme(name, programme.Version), new Request("Chief"));
    }

    /// <summary>The id of the one session that a search finds.</summary>
    public async Task<Guid> FindSessionAsync(string search)
    {
        var found = await SessionSearch.PageAsync(Db, search);
        return Assert.Single(found.Items).Id;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
        if (server is not null)
        {
            await server.StopAsync();
            await server.DisposeAsync();
        }
    }

    private static string FindProgram(string[] names)
    {
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var candidates = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        return candidates.FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("These tests need Chromium on PATH. scripts/test installs it.");
    }

    private async Task StartAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = FindProgram(ShellNames), Args = ChromiumFlags });
        Connection = await TestDatabases.NewAsync();
        var builder = WebServer.CreateBuilder(Connection, TextWriter.Null);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        server = WebServer.MapRoutes(builder.Build());
        await server.StartAsync();
        Db = server.Services.GetRequiredService<IDocumentStore>().QuerySession();
        await new DemoRecords(Clerk, Db, CancellationToken.None).RecordAllAsync();
    }
}
