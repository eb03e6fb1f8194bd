using System.Net;
using AstroLedger.Sky;

namespace AstroLedger.Hosting;

/// <summary>Where the server listens. It speaks plain HTTP, and leaves TLS to a proxy in front of it.</summary>
internal static class ListenAddresses
{
    private const int BitsInByte = 8;

    /// <summary>Reads addresses that are separated by semicolons.</summary>
    public static string[] Parse(string urls) => [.. urls.Split(';', StringSplitOptions.TrimEntries).Select(ParseOne)];

    public static bool IsLoopback(string url) => new Uri(url).IsLoopback;

    /// <summary>Reads the proxies that are trusted to report a caller's address and use of TLS.</summary>
    public static IPNetwork ParseProxies(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        if (IPAddress.TryParse(text, out var address))
        {
            return new IPNetwork(address, prefixLength: address.GetAddressBytes().Length * BitsInByte);
        }

        throw new RefusalException(
            $"--proxy '{Spelling.Quotable(text)}' is not an address like 10.0.0.5 or a network like 10.0.0.0/24.");
    }

    private static string ParseOne(string url)
    {
        var withoutWildcard = url.Replace("//*", "//[::]").Replace("//+", "//[::]");
        if (Uri.TryCreate(withoutWildcard, UriKind.Absolute, out var address) && CanListenOn(address))
        {
            return $"http://{address.Host}:{address.Port}";
        }

        var advice = address?.Scheme == Uri.UriSchemeHttps ? " For TLS, put a proxy in front of the server." : "";
        throw new RefusalException(
            $"--urls '{Spelling.Quotable(url)}' is not an address like http://127.0.0.1:8080, "
            + $"or http://0.0.0.0:8080 for all.{advice}");
    }

    /// <remarks>Given any name but localhost, Kestrel would listen on every address without saying so.</remarks>
    private static bool CanListenOn(Uri address)
    {
        var isBare = address is { Scheme: "http", UserInfo: "", PathAndQuery: "/" };
        var isNumeric = address.HostNameType is UriHostNameType.IPv4 or UriHostNameType.IPv6;
        return isBare && (isNumeric || address is { Host: "localhost", Port: > 0 });
    }
}
