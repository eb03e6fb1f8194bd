using AstroLedger.Api;
using AstroLedger.Cli;
using AstroLedger.Ledger;
using AstroLedger.Testing;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Browser.Tests;

/// <summary>One server with the demo's records, and one Chromium. The tests take turns at them.</summary>
[CollectionDefinition(nameof(Office))]
public sealed class Office : IAsyncDisposable, ICollectionFixture<Office>
{
    private Task opening;
    private WebApplication server;
    private IPlaywright playwright;
    private IBrowser browser;

    public IQuerySession Db { get; private set; }

    public string Connection { get; private set; }

    private Clerk Clerk => server.Services.GetRequiredService<Clerk>();

    /// <summary>Called by the first test, since a collection's fixture cannot reach the assembly's databases by itself.</summary>
    public Task OpenAsync() => opening ??= StartAsync();

    /// <summary>Adds an account, and signs it in with a browser of its own.</summary>
    public async Task<Visitor> VisitAsync(string name, Role role, bool onPhone = false)
    {
        await SendAsync(new AddAccount(name, role, null));
        var context = await browser.NewContextAsync(new()
        {
            BaseURL = server.Urls.Single(),
            ViewportSize = onPhone ? Visitor.Phone : Visitor.Desk,
            HasTouch = onPhone,
        });
        var visitor = new Visitor(await context.NewPageAsync());
        await visitor.OpenAsync($"/sign-in/link?code={await server.Services.GetRequiredService<Doorkeeper>().NewLinkAsync(name)}");
        return visitor;
    }

    public Task SendAsync(object command) => Clerk.SendAsync(command, new Request("Archivist"));

    public async Task<Guid> ImportAsync(string book, string programme = null) => Assert.Single((await Clerk.ImportAsync(
        [("book.csv", () => System.Text.Encoding.UTF8.GetBytes(book))], new() { Programme = programme },
            new Request("Archivist"))).Sessions).Id;

    public async Task ApproveAsync(string programme) =>
        await Clerk.SendAsync(
            new ApproveProgramme(programme, (await ProgrammeView.LoadAsync(Db, programme)).Version), new Request("Chief"));

    public async Task<Guid> SessionAsync(string search) => Assert.Single((await SessionSearch.PageAsync(Db, search)).Items).Id;

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        playwright?.Dispose();
        if (server is not null)
        {
            await server.StopAsync();
            await server.DisposeAsync();
        }
    }

    private async Task StartAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium(), Args = ["--disable-gpu", "--disable-quic"] });
        var builder = Server.Builder(Connection = await TestDatabases.NewAsync(), TextWriter.Null);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        server = Server.Map(builder.Build());
        await server.StartAsync();
        Db = server.Services.GetRequiredService<IDocumentStore>().QuerySession();
        await new DemoRecords(Clerk, Db, CancellationToken.None).RecordAsync();
    }

    private static string Chromium() =>
        (from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
         from name in (string[])["chromium", "chromium-browser", "google-chrome"]
         select Path.Combine(folder, name)).FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException("These tests need Chromium on PATH. scripts/test installs Debian's package.");
}
