using System.Net;
using System.Text.RegularExpressions;
using Alba;
using AstroLedger.Access;
using AstroLedger.Hosting;
using AstroLedger.Testing;
using Microsoft.AspNetCore.Http;

namespace AstroLedger.Tests.Api;

public sealed class ProxyTests
{
    private const string Gateway = "172.29.80.1";

    [Fact]
    public async Task Behind_the_proxy_that_compose_trusts_cookies_are_secure_and_each_caller_has_a_rate_limit()
    {
        var compose = File.ReadAllText(Path.Combine(Repository.Root, "docker-compose.yml"));
        var network = Regex.Match(compose, @"- --proxy\s+- &subnet .*:-(.*)}").Groups[1].Value;
        var builder = WebServer.CreateBuilder(await TestDatabases.NewAsync(), TextWriter.Null, requestsPerSecond: 1);
        builder.Services.TrustProxies([ListenAddresses.ParseProxies(network)]);
        await using var host = await AlbaHost.For(builder, app => WebServer.MapRoutes(app));

        Assert.Contains("secure", $"{(await GetAsync(host, Gateway, "192.0.2.1")).Headers.SetCookie}");
        Assert.DoesNotContain("secure", $"{(await GetAsync(host, "172.30.0.1", "192.0.2.1")).Headers.SetCookie}");

        var burst = await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => GetAsync(host, Gateway, "192.0.2.1")));
        Assert.Contains(burst, response => response.StatusCode == 429);
        Assert.Equal(200, (await GetAsync(host, Gateway, "192.0.2.2")).StatusCode);
    }

    /// <remarks>The server is in memory, and the addresses are only said to it.</remarks>
    private static async Task<HttpResponse> GetAsync(IAlbaHost host, string proxy, string caller)
    {
        var answered = await host.Server.SendAsync(http =>
        {
            http.Connection.RemoteIpAddress = IPAddress.Parse(proxy);
            http.Request.Path = "/sign-in";
            http.Request.Headers["X-Forwarded-For"] = caller;
            http.Request.Headers["X-Forwarded-Proto"] = "https";
        });
        return answered.Response;
    }
}
