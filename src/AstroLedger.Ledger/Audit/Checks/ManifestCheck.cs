using System.Security.Cryptography;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Checks that an export has just the entries that its manifest lists, each with the listed hash.</summary>
/// <remarks>The kept files are not listed, since their names are their hashes.</remarks>
internal static class ManifestCheck
{
    public static void Run(ExportFile file, Verification report)
    {
        var unseen = file.SignedManifest.Statement.Entries.ToDictionary();
        unseen.TryAdd(Manifest.EntryName, "");
        foreach (var entry in file.EntriesOtherThanFiles)
        {
            var place = Spelling.Quotable(entry.FullName);
            using var content = entry.Open();
            if (!unseen.Remove(entry.FullName, out var listedHash))
            {
                report.Add(place, "it was added: the manifest does not list it");
            }
            else if (entry.FullName != Manifest.EntryName
                && listedHash != Convert.ToHexStringLower(SHA256.HashData(content)))
            {
                report.Add(place, "it is not what the manifest was signed for");
            }
        }

        foreach (var name in unseen.Keys)
        {
            report.Add(Spelling.Quotable(name), "it is missing");
        }
    }
}
