using System.Net;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Updates;

/// <summary>A file that the IERS keeps up to date, under the name that it has there and on a mirror.</summary>
/// <param name="Folder">The address of the folder in which it is published.</param>
internal sealed record IersFile(string Name, string Folder)
{
    public static IersFile C04 { get; } = new("eopc04.1962-now", "https://hpiers.obspm.fr/iers/eop/eopc04/");

    public static IersFile Finals { get; } = new("finals2000A.all", "https://datacenter.iers.org/data/9/");

    public static IersFile LeapSeconds { get; } = new("Leap_Second.dat", "https://hpiers.obspm.fr/iers/bul/bulc/");

    public static IersFile C01 { get; } = new("eopc01.iau2000.1846-now", "https://hpiers.obspm.fr/iers/eop/eopc01/");
}

/// <param name="Address">Where it was fetched from: a URL or a path.</param>
internal sealed record FetchedFile(string Name, string Address, byte[] Content);

/// <summary>Where the IERS's files are fetched from: their published addresses, a mirror, or a folder.</summary>
public sealed class IersSource
{
    /// <summary>Six times the size of C04.</summary>
    private const int MostMegabytes = 32;
    private const int MostBytes = MostMegabytes << 20;

    private static readonly TimeSpan LongestFetch = TimeSpan.FromMinutes(5);

    private readonly Func<IersFile, string> locate;

    private IersSource(Func<IersFile, string> locate) => this.locate = locate;

    public static IersSource Published { get; } = new(file => file.Folder + file.Name);

    /// <param name="place">The address of a mirror, or a folder. Either holds the files side by side.</param>
    public static IersSource Parse(string place)
    {
        if (!IsUrl(place))
        {
            return Directory.Exists(place)
                ? new(file => Path.GetFullPath(Path.Combine(place, file.Name)))
                : throw new RefusalException($"{Spelling.Quotable(place)}: there is no such folder.");
        }

        // The address is recorded with the set, so it may hold no secret. For that reason it is not quoted here.
        return Uri.TryCreate(place.TrimEnd('/') + '/', UriKind.Absolute, out var mirror)
            && mirror is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
                ? new(file => mirror.AbsoluteUri + file.Name)
                : throw new RefusalException(
                    "A mirror's address is like https://mirror.example.org/iers/, with no password and no query.");
    }

    /// <exception cref="IOException">The file cannot be had.</exception>
    internal async Task<FetchedFile> FetchAsync(IersFile file, CancellationToken cancel) =>
        await FetchIfThereAsync(file, cancel)
        ?? throw new FileNotFoundException($"{locate(file)}: there is no such file.");

    /// <returns>Null if the source has no such file.</returns>
    internal async Task<FetchedFile?> FetchIfThereAsync(IersFile file, CancellationToken cancel)
    {
        var address = locate(file);
        var content = IsUrl(address) ? await DownloadAsync(address, cancel) : await ReadAsync(address, cancel);
        return content is null ? null : new FetchedFile(file.Name, address, content);
    }

    private static bool IsUrl(string place) => place.Contains("://", StringComparison.Ordinal);

    private static async Task<byte[]?> ReadAsync(string path, CancellationToken cancel) =>
        new FileInfo(path) switch
        {
            { Exists: false } => null,
            { Length: > MostBytes } => throw TooLarge(path),
            var file => await File.ReadAllBytesAsync(file.FullName, cancel),
        };

    private static async Task<byte[]?> DownloadAsync(string address, CancellationToken cancel)
    {
        using var handler = new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All };
        using var http = new HttpClient(handler) { Timeout = LongestFetch, MaxResponseContentBufferSize = MostBytes };
        http.DefaultRequestHeaders.UserAgent.ParseAdd("AstroLedger");
        try
        {
            using var answer = await http.GetAsync(address, cancel);
            return answer.StatusCode switch
            {
                HttpStatusCode.OK => await answer.Content.ReadAsByteArrayAsync(cancel),
                HttpStatusCode.NotFound => null,
                var status => throw NotFetched(address, $"The server answered with the status {(int)status}."),
            };
        }
        catch (HttpRequestException fault) when (fault.HttpRequestError is HttpRequestError.ConfigurationLimitExceeded)
        {
            throw TooLarge(address);
        }
        catch (Exception fault) when (fault is HttpRequestException or InvalidDataException)
        {
            throw NotFetched(address, fault.GetBaseException().Message);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw NotFetched(address, $"It did not arrive within {LongestFetch.TotalMinutes} minutes.");
        }
    }

    private static IOException NotFetched(string address, string cause) =>
        new($"{address} could not be fetched. {cause}");

    private static RefusalException TooLarge(string address) =>
        new($"{address}: it is larger than {MostMegabytes} MB, which no file of the IERS is.");
}
