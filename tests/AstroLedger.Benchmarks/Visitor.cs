using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace AstroLedger.Benchmarks;

/// <summary>Somebody who uses the installed program's server, on a ledger of the archive.</summary>
internal sealed class Visitor(Process server, HttpClient client, int stations) : IAsyncDisposable
{
    private const int WarmUp = 150;
    private const int Rounds = 300;

    private readonly Random random = new(1);
    private readonly Queue<Dictionary<string, string>> sights = [];
    private string[] ids;
    private string session;

    public static Func<Visitor, Task<double>> Booking { get; } = visitor => visitor.BookAsync();

    public static IEnumerable<(string Work, Func<Visitor, Task<double>> Visit)> Visits =>
    [
        (
            "a station's page",
            visitor => visitor.LookAsync($"/stations/{visitor.ids[visitor.random.Next(visitor.ids.Length)]}")),
        ("the station list", visitor => visitor.LookAsync("/stations")),
        ("the home page", visitor => visitor.LookAsync("/")),
        ("an instrument's page", visitor => visitor.LookAsync($"/instruments/{Scale.Instrument}")),
        ("a vessel's page", visitor => visitor.LookAsync($"/vessels/{Scale.Vessel}")),
        ("a search for one file", visitor => visitor.LookAsync("/search?q=00000-2.csv")),
        ("the map of them all", visitor => visitor.LookAsync("/map/stations?map=0,0,170,360&zoom=2")),
        ("booking a reading", Booking),
    ];

    public static async Task<Visitor> StartAsync(string tool, string data, int stations)
    {
        await Shell.RunAsync(tool, "user", "add", "bench", "--role", "administrator", "--no-password", "--data", data);
        var token = (await Shell.RunAsync(tool, "user", "token", "bench", "--data", data)).Trim();
        var server = Process.Start(
            new ProcessStartInfo(
                tool, ["serve", "--urls", "http://127.0.0.1:0", "--data", data])
            { RedirectStandardOutput = true });
        var line = "";
        while (!line.StartsWith("Serving", StringComparison.Ordinal))
        {
            line = await server.StandardOutput.ReadLineAsync()
                ?? throw new InvalidOperationException("The server did not start.");
        }

        var client =
            new HttpClient { BaseAddress = new(line.Split(' ')[1].TrimEnd('.')), Timeout = TimeSpan.FromMinutes(20) };
        client.DefaultRequestHeaders.Authorization = new("Bearer", token);
        var listed = await client.GetFromJsonAsync<JsonArray>("/api/stations");
        return new(server, client, stations) { ids = [.. listed.Select(station => (string)station["id"])] };
    }

    /// <summary>For each of the visitors, who take turns so that the machine's moods fall on all alike.</summary>
    public static async Task<double[]> Percentile95Async(Func<Visitor, Task<double>> visit, params Visitor[] visitors)
    {
        var times = Array.ConvertAll(visitors, _ => new List<double>());
        for (var round = 0; round < WarmUp + Rounds; round++)
        {
            foreach (var (at, visitor) in visitors.Index())
            {
                times[at].Add(await visit(visitor));
            }
        }

        return Array.ConvertAll(times, own => Percentile95([.. own.Skip(WarmUp)]));
    }

    public Task<double> BookDuringAdoptionAsync() =>
        BookDuringAsync(PostAsync("/api/constants/default/adopt", new { reason = "Benchmark" }));

    public async Task<double> BookDuringAsync(Task adoption)
    {
        var times = new List<double>();
        while (!adoption.IsCompleted)
        {
            times.Add(await BookAsync());
        }

        await adoption;
        return Percentile95(times);
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        server.Kill();
        await server.WaitForExitAsync();
        server.Dispose();
    }

    private static double Percentile95(List<double> times) => times.Order().ElementAt(times.Count * 95 / 100);

    private async Task<double> LookAsync(string path)
    {
        // Within the server's limit on the rate of requests.
        await Task.Delay(20);
        return await Steps.TimeAsync(() => client.GetStringAsync(path));
    }

    /// <summary>
    /// The answer has the session's provisional result. A new session is opened, untimed, when a book is at its end.
    /// </summary>
    private async Task<double> BookAsync()
    {
        await Task.Delay(20);
        if (sights.Count == 0)
        {
            var lines = new Archive(random.Next(stations), stations)
                .Book(0)
                .Trim()
                .Split('\n')
                .Select(line => line.Split(','))
                .ToList();
            var table = lines.SkipWhile(cells => cells[0] != "[sights]").Skip(1).ToList();
            var header = lines.TakeWhile(cells => cells[0] != "[time signals]").Where(cells => cells.Length == 2)
                .Append(["clock correction", "0s"]).Select(cells => new { key = cells[0], value = cells[1] });
            session = (string)(await PostAsync("/api/sessions", new { header }))["id"];
            table
                .Skip(1)
                .ToList()
                .ForEach(row => sights.Enqueue(table[0].Zip(row).Where(cell => cell.Second != "").ToDictionary()));
        }

        return await Steps.TimeAsync(
            () => PostAsync($"/api/sessions/{session}/readings", new { cells = sights.Dequeue() }));
    }

    private async Task<JsonNode> PostAsync(string path, object body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = JsonContent.Create(body) };
        request.Headers.Add("Idempotency-Key", $"{Guid.NewGuid()}");
        using var answer = await client.SendAsync(request);
        return await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
    }
}
