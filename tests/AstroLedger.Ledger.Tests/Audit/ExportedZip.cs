using System.IO.Compression;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>Takes an exported file apart and puts it together again, so that a test can change an entry.</summary>
internal static class ExportedZip
{
    public static Dictionary<string, byte[]> Unpack(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        return zip.Entries.ToDictionary(
            entry => entry.FullName, entry => new BinaryReader(entry.Open()).ReadBytes((int)entry.Length));
    }

    public static byte[] Pack(
        Dictionary<string, byte[]> entries, CompressionLevel level = CompressionLevel.NoCompression)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return file.ToArray();
    }
}
