using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A checkpoint with all its heads, as a file to be kept where those who keep the database cannot reach it.</summary>
public sealed record LodgedCheckpoint(string Format, Signed<Checkpoint> Checkpoint, IReadOnlyList<Head> Heads)
{
    public const long MostBytes = 512 << 20;
    private const string ThisFormat = "astroledger-checkpoint/1";

    /// <param name="number">The latest, where none is given.</param>
    public static async Task<LodgedCheckpoint> LoadAsync(IDocumentStore store, long? number, CancellationToken cancel = default)
    {
        await using var now = await Snapshot.TakeAsync(store, cancel);
        var signed = await now.CheckpointAsync(number)
            ?? throw new NotFoundException($"There is no checkpoint {(number is null ? "yet" : number)}.");
        return new(ThisFormat, signed, await now.HeadsAtAsync(signed.Statement.Number));
    }

    public static LodgedCheckpoint Read(Stream file, string name)
    {
        try
        {
            return file.Length > MostBytes
                ? throw new RefusalException($"{name}: the file is larger than {MostBytes >> 20} MB, the most that is read.")
                : JsonSerializer.Deserialize<LodgedCheckpoint>(file, AuditJson.Options) is { Format: ThisFormat } lodged
                    ? lodged
                    : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new RefusalException($"{name}: this is not a checkpoint as 'astroledger checkpoint' writes one, or it is damaged.");
        }
    }

    public byte[] ToBytes() => [.. JsonSerializer.SerializeToUtf8Bytes(this, AuditJson.Options), (byte)'\n'];
}
