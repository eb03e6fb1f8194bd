namespace AstroLedger.Browser.Tests;

[Collection(nameof(Office))]
public abstract class OfficeTest(Office office) : IAsyncLifetime
{
    protected Office Office => office;

    public ValueTask InitializeAsync() => new(office.OpenAsync());

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return default;
    }
}
