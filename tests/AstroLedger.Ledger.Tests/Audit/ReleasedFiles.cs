using System.IO.Compression;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>The exports, checkpoints and database dumps that earlier releases wrote.</summary>
internal static class ReleasedFiles
{
    public static MemoryStream Read(string format, string name) =>
        new(File.ReadAllBytes(Repository.Case($"releases/{format}/{name}")));

    /// <returns>A connection string to the ledger, which is not migrated.</returns>
    public static async Task<string> LoadDumpAsync(string format, string sqlAfter = "")
    {
        var connection = await TestDatabases.NewAsync(empty: true);
        using var dump = new StreamReader(new GZipStream(Read(format, "database.sql.gz"), CompressionMode.Decompress));
        var script = $"{dump.ReadToEnd()}\n{sqlAfter};";
        await ReleaseFixtures.ClientAsync("psql", connection, script, "--no-psqlrc", "--set=ON_ERROR_STOP=1");
        return connection;
    }
}
