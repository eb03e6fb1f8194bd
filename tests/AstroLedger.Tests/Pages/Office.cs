using System.Text.Json.Nodes;
using AstroLedger.Ledger.Access;
using AstroLedger.Testing;
using AstroLedger.Tests.Api;

namespace AstroLedger.Tests.Pages;

/// <summary>One server and its people, for a class of page tests. Each test keeps to records of its own.</summary>
public sealed class Office : IAsyncLifetime
{
    public const string Unchanged = "The record is unchanged: it already says this, so nothing was added.";

    /// <summary>It asks for four sets on one night.</summary>
    private const string Standard = "third-order-class-2-azimuth";

    public ApiServer Server { get; } = new();

    /// <summary>The only administrator who is not disabled. The name is "keeper".</summary>
    internal Caller Administrator { get; private set; }

    /// <summary>Field books call this supervisor "Observer, C.".</summary>
    internal Caller Supervisor { get; private set; }

    internal Caller Observer { get; private set; }

    /// <summary>Seven sets of four pointings on the mark Beacon. The first pointing to Polaris is on line 19.</summary>
    public static string Book(string station) =>
        Sample("coast-azimuth").Replace("Coast (simulated)", station).Replace("Observer B", "Observer A");

    /// <summary>A book from 52° away.</summary>
    public static string DistantBook(string station) =>
        Sample("plateau-azimuth").Replace("Plateau (simulated)", station);

    public async ValueTask InitializeAsync()
    {
        await Server.InitializeAsync();
        Administrator = new Caller(Server.Host, await Server.AddAccountAsync("keeper", Role.Administrator));
        Supervisor = new Caller(Server.Host, await Server.AddAccountAsync("chief", Role.Supervisor));
        Observer = new Caller(Server.Host, await Server.AddAccountAsync("field", Role.Observer));
        await DoAsync(Administrator, "users/admin/change", new { disabled = true });
        await DoAsync(Administrator, "users/chief/change", new { observers = (string[])["Observer, C."] });
    }

    public ValueTask DisposeAsync() => Server.DisposeAsync();

    /// <summary>Sends a request to the API, which must succeed.</summary>
    internal static async Task<JsonNode> DoAsync(Caller caller, string route, object body)
    {
        var answer = await caller.PostAsync($"/api/{route}", body);
        Assert.True(answer.Status == 200, answer.Text);
        return answer.Json;
    }

    internal async Task<JsonNode> ReadAsync(string route) => (await Administrator.GetAsync($"/api/{route}")).Json;

    /// <returns>The route of the new session: <c>sessions/ID</c>.</returns>
    internal async Task<string> ImportAsync(string book, string query = "")
    {
        var answer = await Observer.SendAsync("POST", $"/api/imports?{query}", new StringContent(book));
        Assert.True(answer.Status == 200, answer.Text);
        return $"sessions/{answer.Json["sessions"][0]["id"]}";
    }

    internal Task CreateProgrammeAsync(string name, string project = null, string deadline = null) =>
        DoAsync(Supervisor, "programmes", new { name, station = name, standard = Standard, project, deadline });

    /// <summary>Makes a programme and a station of one name, with a night that meets the standard.</summary>
    /// <inheritdoc cref="ImportAsync"/>
    internal async Task<string> ObserveProgrammeAsync(string name, string book = null)
    {
        await CreateProgrammeAsync(name);
        return await ImportAsync(book ?? Book(name), $"programme={name}");
    }

    private static string Sample(string name) =>
        File.ReadAllText(Path.Combine(Repository.Root, "samples", "simulated", $"{name}.csv"));
}
