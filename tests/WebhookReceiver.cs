using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace AstroLedger.Testing;

internal sealed record Posted(string Path, string Id, string Timestamp, string Signature, string Body)
{
    public string Type => (string)JsonNode.Parse(Body)["type"];

    public JsonNode Data => JsonNode.Parse(Body)["data"];

    /// <summary>As a receiver checks it, with none of the ledger's code.</summary>
    public bool IsSignedWith(string secret)
    {
        using var hmac = new HMACSHA256(Convert.FromBase64String(secret.Replace("whsec_", "")));
        var expected = hmac.ComputeHash(Encoding.UTF8.GetBytes(string.Join('.', Id, Timestamp, Body)));
        return Signature == "v1," + Convert.ToBase64String(expected);
    }
}

/// <summary>A web server on loopback. It holds its port from the start, and is down until it is opened.</summary>
internal sealed class WebhookReceiver : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly ConcurrentQueue<Posted> requests = new();
    private WebApplication server;

    public WebhookReceiver()
    {
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        Origin = $"http://{socket.LocalEndPoint}";
    }

    public string Origin { get; }

    /// <summary>All the requests so far, oldest first.</summary>
    public List<Posted> Requests => [.. requests];

    /// <summary>By default it takes every request.</summary>
    public RequestDelegate Answer { get; set; } = _ => Task.CompletedTask;

    public async Task OpenAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore()
            .UseSockets(options => options.CreateBoundListenSocket = _ => socket)
            .UseUrls(Origin);
        server = builder.Build();
        server.Run(ReceiveAsync);
        await server.StartAsync();
    }

    public void Dispose()
    {
        ((IDisposable)server)?.Dispose();
        socket.Dispose();
    }

    private async Task ReceiveAsync(HttpContext http)
    {
        using var body = new StreamReader(http.Request.Body);
        var headers = http.Request.Headers;
        requests.Enqueue(new Posted(
            http.Request.Path,
            headers["webhook-id"],
            headers["webhook-timestamp"],
            headers["webhook-signature"],
            await body.ReadToEndAsync()));
        await Answer(http);
    }
}
