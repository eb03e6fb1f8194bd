using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using AstroLedger.Testing;
using AstroLedger.Tests.Cli;
using AstroLedger.Tests.Faults;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Audit;

/// <summary>These tests run the server as a process, which has its key, limits and environment.</summary>
[Collection(nameof(FaultRun))]
public sealed class AuditApiTests(Rig rig)
{
    [Fact]
    public async Task A_scan_is_served_as_what_it_is_and_goes_into_a_dossier_that_the_servers_key_has_signed()
    {
        using var folder = new ScratchFolder();
        var session = await rig.Client.ImportAsync(Client.Book("Audited"));
        await rig.Client.SendAsync($"{session}/attachments?file=book.html", "%PDF-1.4 and so on");
        using var http = Http();

        using var scan = await http.GetAsync($"{session}/attachments/book.html", Cancel);
        var dossier =
            folder.Write("dossier.zip", await http.GetByteArrayAsync("/api/stations/Audited/dossier", Cancel));

        Assert.Equal("application/pdf", scan.Content.Headers.ContentType.MediaType);
        var key = (await Run.CommandAsync("checkpoint", "key", "--data", rig.Folder)).Output.Trim();
        Assert.Equal(2, (await Run.CommandAsync("verify", dossier, "--key", key, "--json")).Number("files"));
        Assert.True((bool)(await rig.Client.SendAsync($"/api/verification?key={key}"))["sound"]);
        Assert.False(
            (bool)(await rig.Client.SendAsync($"/api/verification?key={new string('0', 64)}&chainOnly=true"))["sound"]);
        Assert.Equal("export", (string)(await rig.Client.SendAsync("/api/checkpoints"))[0]["cause"]);
        Assert.Equal(404, (await rig.Client.TryAsync("/api/stations/Nowhere/dossier")).Status);
    }

    [Fact]
    public async Task A_body_beyond_the_limit_is_refused_before_it_is_sent()
    {
        using var http = Http();
        using var request = new HttpRequestMessage(
            HttpMethod.Post, "/api/imports")
        { Content = new ByteArrayContent(new byte[33 << 20]) };
        request.Headers.ExpectContinue = true;

        using var refused = await http.SendAsync(request, Cancel);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, refused.StatusCode);
    }

    [Fact]
    public async Task A_node_reports_to_the_collector_that_it_is_given_and_refuses_a_caller_beyond_its_rate()
    {
        var received = new ConcurrentQueue<string>();
        await using var collector = await CollectorAsync(received);
        await using var node = await Node.ServeAsync(
            ["--data", rig.Folder, "--rate", "1"],
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "500"),
            ("OTEL_BSP_SCHEDULE_DELAY", "500"));
        var client = rig.Client with { Address = () => node.Address };

        await client.ImportAsync(Client.Book("Observed"));
        await FaultRun.UntilAsync(async () => (await client.TryAsync("/api/me")).Status == 429, "a refusal", 0);

        string[] expected =
        [
            "/v1/metrics .*astroledger.queue.depth", "/v1/metrics .*astroledger.reductions.lag",
            "/v1/metrics .*astroledger.messages.parked", "/v1/metrics .*astroledger.earth_orientation.age",
            "/v1/metrics .*wolverine-messages-succeeded", "/v1/traces .*/api/imports", "/v1/traces .*reduce-station",
        ];
        foreach (var pattern in expected)
        {
            await FaultRun.UntilAsync(
                () => Task.FromResult(received.Any(body => Regex.IsMatch(body, pattern))), pattern);
        }
    }

    /// <summary>A collector that keeps each body as text, in which the names of metrics can be found.</summary>
    private static async Task<WebApplication> CollectorAsync(ConcurrentQueue<string> received)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var collector = builder.Build();
        collector.Run(async http =>
        {
            using var body = new StreamReader(http.Request.Body, Encoding.Latin1);
            received.Enqueue($"{http.Request.Path} {await body.ReadToEndAsync()}".Replace('\n', ' '));
        });
        await collector.StartAsync(Cancel);
        return collector;
    }

    private HttpClient Http() => new(new SocketsHttpHandler { Expect100ContinueTimeout = FaultRun.Patience })
    {
        BaseAddress = rig.Server.Address,
        DefaultRequestHeaders = { Authorization = new("Bearer", rig.Client.Token) },
    };
}
