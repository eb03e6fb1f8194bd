namespace AstroLedger.Browser.Tests;

/// <summary>The base of the tests that share the one <see cref="TestSite"/>.</summary>
[Collection(nameof(TestSite))]
public abstract class SiteTest(TestSite site) : IAsyncLifetime
{
    protected TestSite Site => site;

    public ValueTask InitializeAsync() => new(site.EnsureStartedAsync());

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
