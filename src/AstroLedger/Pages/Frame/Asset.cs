using System.Security.Cryptography;
using Microsoft.AspNetCore.StaticFiles;

namespace AstroLedger.Pages.Frame;

/// <summary>Serves the styles and scripts. They are embedded, because a field station has no network.</summary>
internal static class Asset
{
    private const string ResourcePrefix = "assets/";
    private const string LibraryPrefix = "libraries/";
    private const int VersionLength = 12;

    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    private static readonly Dictionary<string, byte[]> OwnFiles = ReadResources(ResourcePrefix);

    private static readonly Dictionary<string, byte[]> Files =
        OwnFiles.Concat(ReadResources(LibraryPrefix)).ToDictionary();

    /// <summary>A hash of all the files. It is part of every address, so a browser may cache a file for good.</summary>
    private static readonly string Version =
        Convert.ToHexStringLower(SHA256.HashData([.. Files.Values.SelectMany(file => file)]))[..VersionLength];

    /// <summary>What a device keeps for booking. The libraries are large, and only show scans and the map.</summary>
    public static IEnumerable<string> Addresses => OwnFiles.Keys.Select(Address);

    public static string Address(string name) => $"/assets/{Version}/{name}";

    public static void MapAssets(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/assets/{edition}/{name}", Serve).AllowAnonymous();

    private static IResult Serve(HttpResponse response, string edition, string name)
    {
        if (!Files.TryGetValue(name, out var content) || !ContentTypes.TryGetContentType(name, out var contentType))
        {
            return TypedResults.NotFound();
        }

        response.Headers.CacheControl = edition == Version ? "public, max-age=31536000, immutable" : "no-cache";

        // Without this, a service worker could control only the folder from which it is served.
        response.Headers["Service-Worker-Allowed"] = "/";
        return TypedResults.Bytes(
            content, contentType == "application/wasm" ? contentType : $"{contentType}; charset=utf-8");
    }

    private static Dictionary<string, byte[]> ReadResources(string prefix) =>
        typeof(Asset).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToDictionary(name => name[prefix.Length..], ReadResource);

    private static byte[] ReadResource(string name)
    {
        using var stream = typeof(Asset).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
