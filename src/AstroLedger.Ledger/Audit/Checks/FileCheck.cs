using System.Security.Cryptography;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Hashes every kept file again, and finds those that an event names and that are gone.</summary>
internal static class FileCheck
{
    /// <param name="named">By the hash of each file that an event names: which file of which event it is.</param>
    public static async Task RunAsync(
        IRecords records, IEnumerable<KeyValuePair<string, string>> named, VerificationDepth depth, Verification report)
    {
        var unseen = named.ToDictionary();
        await foreach (var (hash, content) in records.FilesAsync())
        {
            var place = unseen.Remove(hash, out var namedBy) ? $"file {hash}, {namedBy}" : $"file {hash}";
            await CheckAsync(place, hash, content, report);
            report.Files++;
        }

        var shipped = BuiltInConstants.Files.Select(file => file.Sha256).ToHashSet();
        foreach (var (hash, namedBy) in unseen.Where(file => !shipped.Contains(file.Key)))
        {
            report.Add($"file {hash}, {namedBy}", "it is missing");
        }

        if (depth == VerificationDepth.Everything)
        {
            await CheckShippedAsync(report);
        }
    }

    /// <summary>The program's own data files are checked too, since results are to be computed from them.</summary>
    private static async Task CheckShippedAsync(Verification report)
    {
        foreach (var (name, hash) in BuiltInConstants.Files)
        {
            await CheckAsync($"the program's data/{name}", hash, File.OpenRead(DataFile.Shipped(name).Path), report);
        }
    }

    private static async Task CheckAsync(string place, string hash, Stream content, Verification report)
    {
        await using (content)
        {
            if (Convert.ToHexStringLower(await SHA256.HashDataAsync(content)) != hash)
            {
                report.Add(place, "it was altered");
            }
        }
    }
}
