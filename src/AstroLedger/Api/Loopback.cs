using System.Net;
using AstroLedger.Sky;

namespace AstroLedger.Api;

/// <summary>There are no accounts, so only this machine may reach the server, and no web page from elsewhere through its browser.</summary>
internal static class Loopback
{
    /// <summary>The addresses to listen on, or a refusal.</summary>
    /// <param name="inContainer">There the address is the container's own, and its port is published on the host's loopback.</param>
    public static string[] Require(string urls, bool inContainer) => [.. urls.Split(';', StringSplitOptions.TrimEntries).Select(url =>
        !Uri.TryCreate(url, UriKind.Absolute, out var address) || address is not { Scheme: "http", UserInfo: "", PathAndQuery: "/" }
            || address is { Host: "localhost", Port: 0 }
            ? throw new RefusalException($"--urls '{Spelling.Quotable(url)}' is not an address like http://127.0.0.1:8080.")
            : inContainer || Is(address.Host)
                ? $"http://{address.Host}:{address.Port}"
                : throw new RefusalException(
                    $"--urls '{Spelling.Quotable(url)}' is not on loopback. There are no accounts, so whoever reached it could write "
                    + "to the ledger. Use http://127.0.0.1:PORT."))];

    public static Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        http.Response.Headers.XContentTypeOptions = "nosniff";

        // A page can make its own name resolve to 127.0.0.1, but its requests still carry that name.
        if (!Is(request.Host.Host))
        {
            return Problems.WriteAsync(http, StatusCodes.Status400BadRequest, "Ask for this server as localhost or 127.0.0.1.");
        }

        var isForeign = request.Headers.Origin is [_, ..] origin && origin != $"{request.Scheme}://{request.Host}"
            || request.Headers["Sec-Fetch-Site"] is [not ("same-origin" or "none"), ..];
        return isForeign && !HttpMethods.IsGet(request.Method)
            ? Problems.WriteAsync(http, StatusCodes.Status403Forbidden, "A page of another site may not write to the ledger.")
            : next(http);
    }

    private static bool Is(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
}
