using System.Net;
using AstroLedger.Sky;

namespace AstroLedger.Api;

/// <summary>Where the server listens. It speaks plain HTTP; TLS is left to a proxy in front of it.</summary>
internal static class Listening
{
    /// <summary>The addresses to listen on, or a refusal.</summary>
    public static string[] Addresses(string urls) => [.. urls.Split(';', StringSplitOptions.TrimEntries).Select(Address)];

    public static bool IsLoopback(string url) => new Uri(url).IsLoopback;

    /// <summary>The proxies whose word is taken for a caller's address and for TLS.</summary>
    public static IPNetwork Proxies(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var one) ? new IPNetwork(one, one.GetAddressBytes().Length * 8)
        : throw new RefusalException($"--proxy '{Spelling.Quotable(text)}' is not an address like 10.0.0.5 or a network like 10.0.0.0/24.");

    /// <remarks>Given any name but localhost, Kestrel would listen on every address without saying so.</remarks>
    private static string Address(string url) =>
        Uri.TryCreate(url.Replace("//*", "//[::]").Replace("//+", "//[::]"), UriKind.Absolute, out var address)
        && address is { Scheme: "http", UserInfo: "", PathAndQuery: "/" }
        && address is { HostNameType: UriHostNameType.IPv4 or UriHostNameType.IPv6 } or { Host: "localhost", Port: > 0 }
            ? $"http://{address.Host}:{address.Port}"
            : throw new RefusalException(
                $"--urls '{Spelling.Quotable(url)}' is not an address like http://127.0.0.1:8080, or http://0.0.0.0:8080 for all."
                + (address?.Scheme == "https" ? " For TLS, put a proxy in front of the server." : ""));
}
