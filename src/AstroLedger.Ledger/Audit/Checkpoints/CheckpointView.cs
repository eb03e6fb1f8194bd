using System.Text.Json;
using AstroLedger.Ledger.Audit.Signing;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>A checkpoint as a list shows it.</summary>
/// <param name="Signer">The fingerprint of the key that signed it.</param>
public sealed record CheckpointView(long Number, DateTimeOffset At, string Cause, int Size, string Root, string Signer)
{
    private const int MostListed = 500;

    /// <summary>The latest 500, newest first.</summary>
    public static async Task<IReadOnlyList<CheckpointView>> ListAsync(IQuerySession db)
    {
        var rows = await db.QueryAsync<string>(
            "select data::text from ledger.checkpoints order by number desc limit ?", MostListed);
        var checkpoints = rows.Select(json => JsonSerializer.Deserialize<Signed<Checkpoint>>(json, AuditJson.Options)!);
        return [.. checkpoints.Select(Describe)];
    }

    internal static CheckpointView Describe(Signed<Checkpoint> signed)
    {
        var checkpoint = signed.Statement;
        return new CheckpointView(
            checkpoint.Number, checkpoint.At, checkpoint.Cause, checkpoint.Size, checkpoint.Root, signed.Signer());
    }
}
