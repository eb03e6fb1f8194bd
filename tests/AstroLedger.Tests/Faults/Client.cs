using System.Net.Http.Json;
using System.Text.Json.Nodes;
using AstroLedger.Testing;
using AstroLedger.Tests.Api;

namespace AstroLedger.Tests.Faults;

/// <summary>A program that calls the API of whichever server now stands at an address.</summary>
internal sealed record Client(HttpClient Http, Func<Uri> Address, string Token)
{
    private static readonly HttpClient Sockets = new() { Timeout = FaultRun.Patience };

    public Client(Func<Uri> address, string token)
        : this(Sockets, address, token)
    {
    }

    /// <summary>A sample book, moved to a station and a chronometer of its own.</summary>
    public static string Book(string station, string sample = "latitude") =>
        File.ReadAllText(Path.Combine(Repository.Root, "samples", "pillar-10", $"{sample}.csv"))
            .Replace("Pillar 10", station).Replace("chronometer,", $"chronometer,{station} ");

    /// <param name="body">Null for a GET; a text for a file.</param>
    /// <returns>With status 0 where no answer came.</returns>
    public async Task<Answer> TryAsync(string path, object body = null, string key = null)
    {
        var method = body is null ? HttpMethod.Get : HttpMethod.Post;
        using var request = new HttpRequestMessage(method, new Uri(Address(), path))
        {
            Content = body switch
            {
                null => null,
                string file => new StringContent(file),
                _ => JsonContent.Create(body),
            },
            Headers = { Authorization = new("Bearer", Token) },
        };
        request.Headers.TryAddWithoutValidation("Idempotency-Key", key is null ? [] : [key]);
        try
        {
            using var response = await Http.SendAsync(request, TestDatabases.Cancel);
            return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), null);
        }
        catch (HttpRequestException fault)
        {
            return new(0, fault.Message, null);
        }
    }

    /// <summary>
    /// Sends a request again until it is acknowledged, as a field program would. Any other error fails the test.
    /// </summary>
    public async Task<JsonNode> SendAsync(string path, object body = null, string key = null)
    {
        Answer answer = null;
        await FaultRun.UntilAsync(
            async () => (answer = await TryAsync(path, body, key)).Status is not (0 or 503),
            $"an answer from {path}",
            100);
        Assert.True(answer.Status is 200 or 201, $"{path}: {answer}");
        return answer.Json;
    }

    /// <returns>The session's path.</returns>
    public async Task<string> ImportAsync(string book) =>
        $"/api/sessions/{(await SendAsync("/api/imports", book))["sessions"][0]["id"]}";

    /// <returns>The session's path.</returns>
    public async Task<string> OpenAsync(string station)
    {
        var header = Book(station).Split('\n').TakeWhile(line => line != "").Where(line => line[0] != '#')
            .Select(line => new { key = line.Split(',')[0], value = line.Split(',')[1] });
        return $"/api/sessions/{(await SendAsync("/api/sessions", new { header }, $"open {station}"))["id"]}";
    }

    /// <param name="sight">Of the sample's eight, from 0.</param>
    public Task<JsonNode> BookAsync(string session, int sight)
    {
        var table = Book("").Trim().Split('\n')[^9..].Select(line => line.Split(',')).ToList();
        return SendAsync(
            $"{session}/readings", new { cells = table[0].Zip(table[1 + sight]).ToDictionary() }, $"{session} {sight}");
    }
}
