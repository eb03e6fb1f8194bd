using System.Text.Json;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>Makes checkpoints: one at a time across all nodes, each of one snapshot, and without holding up a writer.</summary>
/// <param name="key">A node without one signs nothing, and leaves what is owed to a node that has one.</param>
public sealed partial class Notary(IDocumentStore store, TimeProvider time, ILogger<Notary> log, SigningKey? key = null) : IDisposable
{
    /// <summary>A checkpoint takes two connections, so those who wait for their turn must not use up the pool.</summary>
    private readonly SemaphoreSlim turn = new(1);

    internal IDocumentStore Store => store;

    internal bool HasKey => key is not null;

    internal SigningKey Key => key ?? throw new ConflictException("This node has no signing key.");

    public async Task<CheckpointView> MakeAsync(CancellationToken cancel = default)
    {
        await using var made = await SealAsync("request", cancel);
        return CheckpointView.Of(made.Checkpoint);
    }

    public void Dispose() => turn.Dispose();

    internal async Task<Sealed> SealAsync(string cause, CancellationToken cancel) => (await SealAsync((_, _) => cause, cancel))!;

    /// <param name="causeOf">Given the last checkpoint and the milestones since, the cause for a new one; null for none.</param>
    internal async Task<Sealed?> SealAsync(Func<Checkpoint?, IReadOnlyList<string>, string?> causeOf, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        Snapshot? now = null;
        try
        {
            await using var connection = store.Storage.Database.CreateConnection();
            await connection.OpenAsync(cancel);
            await using var writing = await connection.BeginTransactionAsync(cancel);
            await writing.RunAsync("lock table ledger.checkpoints in exclusive mode");
            now = await Snapshot.TakeAsync(store, cancel);
            var last = await now.CheckpointAsync();
            var owed = await now.RowsAsync("select event, type from ledger.checkpoints_owed", row => (row.GetInt64(0), row.GetString(1)))
                .ToListAsync(cancel);
            if (causeOf(last?.Statement, [.. owed.Select(one => one.Item2).Distinct().Order()]) is not { } cause)
            {
                return null;
            }

            var made = await SignAsync(now, last, cause);
            await KeepAsync(writing, [made.Checkpoint], made.Changes);
            await writing.RunAsync("delete from ledger.checkpoints_owed where event = any($1)", owed.Select(one => one.Item1).ToArray());
            await writing.CommitAsync(cancel);
            now = null;
            return made;
        }
        finally
        {
            turn.Release();
            await (now?.DisposeAsync() ?? default);
        }
    }

    internal static async Task KeepAsync(NpgsqlTransaction writing, IEnumerable<Signed<Checkpoint>> checkpoints, IEnumerable<Head> heads)
    {
        await writing.RunAsync(
            "insert into ledger.checkpoints select (data #>> '{statement,number}')::bigint, data from jsonb_array_elements($1::jsonb) data",
            JsonSerializer.Serialize(checkpoints, AuditJson.Options));
        await using var rows = await writing.Connection!.BeginBinaryImportAsync("copy ledger.checkpoint_heads from stdin (format binary)");
        foreach (var head in heads)
        {
            await rows.WriteRowAsync(default, head.Checkpoint, head.Place, head.Kind, head.Id, head.Version, head.Hash);
        }

        await rows.CompleteAsync();
    }

    private async Task<Sealed> SignAsync(Snapshot now, Signed<Checkpoint>? last, string cause)
    {
        var (tree, number) = (new MerkleTree(), (last?.Statement.Number ?? 0) + 1);
        var heads = await now.HeadsAtAsync(number);
        if (last is null ? heads.Count > 0 : !last.IsGenuine() || !Head.Give(last.Statement, heads, tree))
        {
            throw Growth.Contradiction("the last one is not as it was signed");
        }

        var changes = await new Growth(now, heads, number).FindAsync();
        Head.Plant(changes, tree);
        var signed = Key.Sign(new Checkpoint(number, time.GetUtcNow(), cause, tree.Size, tree.Root(), last?.Digest()));
        if (last is not null && last.Signer() != signed.Signer())
        {
            LogNewSigner(number, Key.Path, signed.Signer(), last.Signer());
        }

        return new(now, signed, heads, changes, tree);
    }

    [LoggerMessage(LogLevel.Warning, "Checkpoint {Number} is signed with {Path}, {Signer}, and the one before with another key, {Other}.")]
    private partial void LogNewSigner(long number, string path, string signer, string other);
}

/// <summary>A new checkpoint, with the snapshot that it is of. The snapshot is the older, and does not hold the checkpoint.</summary>
/// <param name="Changes">Those of its heads that the checkpoint before did not have.</param>
internal sealed record Sealed(
    Snapshot Snapshot, Signed<Checkpoint> Checkpoint, IReadOnlyList<Head> Heads, IReadOnlyList<Head> Changes, MerkleTree Tree)
    : IAsyncDisposable
{
    public ValueTask DisposeAsync() => Snapshot.DisposeAsync();
}
