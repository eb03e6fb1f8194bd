using System.Collections.Concurrent;
using Deque.AxeCore.Commons;

namespace AstroLedger.Browser.Tests;

/// <summary>A person at a browser, who finds things by the names that a screen reader would give them.</summary>
/// <remarks>An error in a script, or a breach of the content security policy, fails the test.</remarks>
public sealed class Visitor : IAsyncDisposable
{
    public static readonly ViewportSize Desk = new() { Width = 1280, Height = 800 };
    public static readonly ViewportSize Phone = new() { Width = 360, Height = 740 };

    /// <summary>Only a failing test waits this long. The other test projects run at the same time.</summary>
    private const int TimeoutMs = 60_000;

    /// <summary>Axe runs in the page itself, because the library's runner opens a second page each time.</summary>
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly ConcurrentQueue<string> browserErrors = new();

    public Visitor(IPage page)
    {
        Page = page;
        SetDefaultExpectTimeout(TimeoutMs);
        page.SetDefaultTimeout(TimeoutMs);
        page.PageError += (_, fault) => browserErrors.Enqueue(fault);
        page.Dialog += (_, dialog) =>
        {
            browserErrors.Enqueue($"A dialog opened: {dialog.Message}");
            dialog.DismissAsync();
        };
        page.Console += (_, message) =>
        {
            // Refusals and dropped connections, which tests cause on purpose, are logged as failures to load.
            var isFailedRequest = message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal);
            if (message.Type == "error" && !isFailedRequest)
            {
                browserErrors.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    public ILocator Main => Page.GetByRole(AriaRole.Main);

    public async Task<int> OpenAsync(string address)
    {
        var response = await Page.GotoAsync(address);
        var policy = response.Headers["content-security-policy"];
        Assert.Contains("script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
        return response.Status;
    }

    public ILocator Field(string label) =>
        Page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Main.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).First;

    public Task UnfoldAsync(string summary) => Main.Locator("summary", new() { HasText = summary }).ClickAsync();

    public async Task FillAsync(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await Field(label).FillAsync(text);
        }
    }

    /// <summary>Clicks what leads to another page, and waits for that page.</summary>
    public async Task FollowAsync(ILocator control)
    {
        var loaded = new TaskCompletionSource();
        void Arrive(object sender, IPage page) => loaded.TrySetResult();
        Page.Load += Arrive;
        await control.ClickAsync();
        await loaded.Task.WaitAsync(TimeSpan.FromMilliseconds(TimeoutMs));
        Page.Load -= Arrive;
    }

    public Task SubmitAsync(string button) => FollowAsync(Button(button));

    public Task ExpectTextAsync(string text) => Expect(Main).ToContainTextAsync(text);

    /// <summary>Axe finds nothing serious on the page as it stands, and it is no wider than the screen.</summary>
    public async Task AssertUsableAsync()
    {
        await Page.EvaluateAsync(Axe);
        var serious = await Page.EvaluateAsync<string[]>("""
            async () => (await axe.run({ resultTypes: ["violations"] })).violations
                .filter(violation => ["serious", "critical"].includes(violation.impact))
                .map(violation => `${location}: ${violation.id} at ${violation.nodes[0].html}`)
            """);
        Assert.True(serious is [], string.Join('\n', serious));
        await AssertFitsScreenAsync();
    }

    public async Task AssertFitsScreenAsync()
    {
        var overflowPixels = await Page.EvaluateAsync<int>(
            "document.documentElement.scrollWidth - document.documentElement.clientWidth");
        Assert.Equal((Page.Url, 0), (Page.Url, overflowPixels));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        Assert.Empty(browserErrors);
    }
}
