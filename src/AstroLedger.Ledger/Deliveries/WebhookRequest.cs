using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Webhooks;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>Posts a notice to a webhook, in the form of Standard Webhooks.</summary>
internal static class WebhookRequest
{
    private static readonly HttpClient Remote = CreateClient(usesProxy: true);
    private static readonly HttpClient Local = CreateClient(usesProxy: false);

    /// <summary>Throws unless the receiver answers with a status of success. The answer's body is not read.</summary>
    /// <param name="link">The address of the notice's page, if it is known.</param>
    public static async Task SendAsync(
        WebhookEndpoint endpoint, Notice notice, string? link, DateTimeOffset now, CancellationToken cancel)
    {
        var id = $"{notice.Id}";
        var timestamp = now.ToUnixTimeSeconds();
        var body = WriteBody(notice, link);
        using var request = new HttpRequestMessage(HttpMethod.Post, endpoint.Url)
        {
            Content = new StringContent(body, new MediaTypeHeaderValue("application/json")),
            Headers =
            {
                { "user-agent", "AstroLedger" },
                { "webhook-id", id },
                { "webhook-timestamp", $"{timestamp}" },
                { "webhook-signature", endpoint.Sign(id, timestamp, body) },
            },
        };

        var client = endpoint.Url.IsLoopback ? Local : Remote;
        using var answer = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
        if (!answer.IsSuccessStatusCode)
        {
            var redirect = answer.Headers.Location is null ? "" : ", and no redirect is followed";
            throw new HttpRequestException($"It answered with status {(int)answer.StatusCode}{redirect}.");
        }
    }

    private static string WriteBody(Notice notice, string? link)
    {
        var data = notice.Data.DeepClone();
        data["title"] = notice.Title;
        data["text"] = notice.Text;
        data["link"] = link;
        var body = new JsonObject { ["type"] = notice.Kind, ["timestamp"] = notice.At.UtcDateTime, ["data"] = data };
        return body.ToJsonString();
    }

    private static HttpClient CreateClient(bool usesProxy) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = usesProxy,

        // A simple receiver closes each connection without saying so, and a request on a reused one would fail.
        PooledConnectionLifetime = TimeSpan.Zero,
    });
}
