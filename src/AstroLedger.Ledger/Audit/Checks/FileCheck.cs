using System.Security.Cryptography;

namespace AstroLedger.Ledger;

/// <summary>Hashes every kept file again, and finds those that an event names and that are gone.</summary>
internal static class FileCheck
{
    /// <param name="named">The hash of each file that an event names, and which file of which event it is.</param>
    public static async Task RunAsync(IRecords records, IEnumerable<KeyValuePair<string, string>> named, Depth depth, Verification found)
    {
        var unseen = named.ToDictionary();
        await foreach (var (hash, content) in records.FilesAsync())
        {
            await CheckAsync(unseen.Remove(hash, out var place) ? $"file {hash}, {place}" : $"file {hash}", hash, content, found);
            found.Files++;
        }

        foreach (var (hash, place) in unseen.ExceptBy(BuiltInConstants.Files.Select(file => file.Sha256), one => one.Key))
        {
            found.Add($"file {hash}, {place}", "it is missing");
        }

        // Results are about to be computed from these.
        foreach (var (name, hash) in depth == Depth.Everything ? BuiltInConstants.Files : [])
        {
            await CheckAsync($"the program's data/{name}", hash, File.OpenRead(DataFile.Shipped(name).Path), found);
        }
    }

    private static async Task CheckAsync(string place, string hash, Stream content, Verification found)
    {
        await using (content)
        {
            if (Convert.ToHexStringLower(await SHA256.HashDataAsync(content)) != hash)
            {
                found.Add(place, "it was altered");
            }
        }
    }
}
