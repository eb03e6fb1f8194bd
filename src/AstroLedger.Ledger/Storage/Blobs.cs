using System.Security.Cryptography;
using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>Files, kept byte for byte. Events name them by their SHA-256.</summary>
internal static class Blobs
{
    public static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static void Keep(IDocumentSession db, byte[] content) =>
        db.QueueSqlCommand("insert into ledger.blobs values (?, ?) on conflict do nothing", HashOf(content), content);

    public static async Task<byte[]> ReadAsync(IQuerySession db, string hash)
    {
        await using var command = new NpgsqlCommand("select content from ledger.blobs where hash = @hash");
        command.Parameters.AddWithValue("hash", hash);
        await using var reader = await db.ExecuteReaderAsync(command);
        return await reader.ReadAsync() ? reader.GetFieldValue<byte[]>(0) : throw new NotFoundException($"The ledger has no file {hash}.");
    }
}
