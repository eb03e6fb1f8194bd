using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace AstroLedger.Tests.Updates;

/// <summary>A mirror of the IERS's files, on loopback.</summary>
internal sealed class Mirror : IAsyncDisposable
{
    private WebApplication server;
    private int fetchesOfC04;

    public Dictionary<string, string> Files { get; set; } = [];

    /// <summary>If set, it answers in place of the files.</summary>
    public RequestDelegate Fault { get; set; }

    public string Address => $"{server.Urls.Single()}/iers";

    public int FetchesOfC04 => fetchesOfC04;

    public static async Task<Mirror> StartAsync(Dictionary<string, string> files)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var mirror = new Mirror { Files = files, server = builder.Build() };
        mirror.server.Run(mirror.AnswerAsync);
        await mirror.server.StartAsync();
        return mirror;
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private Task AnswerAsync(HttpContext http)
    {
        var name = http.Request.Path.Value.Replace("/iers/", "");
        Interlocked.Add(ref fetchesOfC04, name == MadeIersFiles.C04 ? 1 : 0);
        if (Fault is not null)
        {
            return Fault(http);
        }

        var isThere = Files.TryGetValue(name, out var text);
        http.Response.StatusCode = isThere ? StatusCodes.Status200OK : StatusCodes.Status404NotFound;
        return http.Response.WriteAsync(text ?? "");
    }
}
