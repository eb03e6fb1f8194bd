using System.Security.Cryptography;

namespace AstroLedger.Pages.Frame;

/// <summary>The styles and scripts. They are in the assembly, since a field station has no network and a tool no folder.</summary>
internal static class Asset
{
    private const string Prefix = "assets/";

    private static readonly Dictionary<string, byte[]> Files = typeof(Asset).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal)
        .ToDictionary(name => name[Prefix.Length..], Read);

    /// <summary>Part of every address, so that a browser may keep a file for good.</summary>
    private static readonly string Edition = Convert.ToHexStringLower(SHA256.HashData([.. Files.Values.SelectMany(file => file)]))[..12];

    public static string Address(string name) => $"/assets/{Edition}/{name}";

    public static void MapAssets(this IEndpointRouteBuilder routes) => routes.MapGet("/assets/{edition}/{name}", Serve).AllowAnonymous();

    private static IResult Serve(HttpResponse response, string edition, string name)
    {
        if (!Files.TryGetValue(name, out var content))
        {
            return Results.NotFound();
        }

        response.Headers.CacheControl = edition == Edition ? "public, max-age=31536000, immutable" : "no-cache";
        response.Headers["Service-Worker-Allowed"] = "/observe/";
        return Results.Bytes(content, Path.GetExtension(name) switch
        {
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            _ => "image/svg+xml",
        });
    }

    private static byte[] Read(string name)
    {
        using var stream = typeof(Asset).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
