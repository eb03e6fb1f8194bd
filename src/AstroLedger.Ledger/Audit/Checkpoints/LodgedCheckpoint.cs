using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Input;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>A checkpoint with all its heads, as a file to be kept out of reach of the database's keepers.</summary>
public sealed record LodgedCheckpoint(string Format, Signed<Checkpoint> Checkpoint, IReadOnlyList<Head> Heads)
{
    public const long MostBytes = MostMegabytes << 20;

    private const long MostMegabytes = 512;
    private const string ThisFormat = "astroledger-checkpoint/1";

    /// <param name="number">Null for the latest.</param>
    public static async Task<LodgedCheckpoint> LoadAsync(
        IDocumentStore store, long? number, CancellationToken cancel = default)
    {
        await using var snapshot = await Snapshot.TakeAsync(store, cancel);
        var signed = number is null
            ? await snapshot.LatestCheckpointAsync()
            : await snapshot.CheckpointAsync(number.Value);
        if (signed is null)
        {
            throw new NotFoundException($"There is no checkpoint {number?.ToString() ?? "yet"}.");
        }

        var heads = await snapshot.HeadsAtAsync(signed.Statement.Number).ToListAsync(cancel);
        return new LodgedCheckpoint(ThisFormat, signed, heads);
    }

    /// <summary>Small enough for a notice. The ledger under test gives the heads, and the root proves them.</summary>
    internal static LodgedCheckpoint WithoutHeads(Signed<Checkpoint> signed) => new(ThisFormat, signed, []);

    public static LodgedCheckpoint Read(Stream file, string name)
    {
        if (file.Length > MostBytes)
        {
            throw new RefusalException($"{name}: the file is larger than {MostMegabytes} MB, the most that is read.");
        }

        var lodged = TryParse(file);
        if (lodged?.Format != ThisFormat)
        {
            throw new RefusalException(
                $"{name}: this is not a checkpoint as 'astroledger checkpoint' writes one, or it is damaged.");
        }

        return lodged;
    }

    public byte[] ToBytes() => [.. JsonSerializer.SerializeToUtf8Bytes(this, AuditJson.Options), (byte)'\n'];

    private static LodgedCheckpoint? TryParse(Stream file)
    {
        try
        {
            return JsonSerializer.Deserialize<LodgedCheckpoint>(file, AuditJson.Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
