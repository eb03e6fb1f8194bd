using System.Security.Cryptography;
using AstroLedger.Ledger.Input;

namespace AstroLedger.Ledger.Storage;

/// <summary>Files, kept byte for byte. Events name them by their SHA-256.</summary>
internal static class Blobs
{
    public static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static void Keep(IDocumentSession db, byte[] content) =>
        db.QueueSqlCommand("insert into ledger.blobs values (?, ?) on conflict do nothing", HashOf(content), content);

    /// <exception cref="AlteredFileException">The content does not have the hash that it is kept under.</exception>
    public static async Task<byte[]> ReadAsync(IQuerySession db, string hash)
    {
        var files = await db.RowsAsync(
            "select content from ledger.blobs where hash = @hash",
            row => row.GetFieldValue<byte[]>(0),
            ("hash", hash));
        var content = files.SingleOrDefault() ?? throw new NotFoundException($"The ledger has no file {hash}.");
        return HashOf(content) == hash ? content : throw new AlteredFileException(hash);
    }
}
