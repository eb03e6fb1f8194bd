using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Notices;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Sessions;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace AstroLedger.Ledger.Audit.Checkpoints;

/// <summary>Gives the cause for a new checkpoint, or null if none is wanted.</summary>
/// <param name="milestones">The stored names of the milestones since the last checkpoint.</param>
internal delegate string? CheckpointCause(Checkpoint? last, IReadOnlyList<string> milestones);

/// <summary>Makes checkpoints: one at a time across all nodes, each of one snapshot, holding up no writer.</summary>
/// <param name="key">A node without one signs nothing, and leaves what is due to a node that has one.</param>
public sealed partial class CheckpointSigner(
    IDocumentStore store, TimeProvider time, ILogger<CheckpointSigner> log, SigningKey? key = null)
    : IDisposable
{
    /// <summary>A checkpoint takes two connections, so those that are waiting must not drain the pool.</summary>
    private readonly SemaphoreSlim oneAtATime = new(1);

    internal IDocumentStore Store => store;

    internal bool HasKey => key is not null;

    internal SigningKey Key => key ?? throw new ConflictException("This node has no signing key.");

    public async Task<CheckpointView> MakeAsync(CancellationToken cancel = default)
    {
        await using var made = await MakeAsync("request", cancel);
        return CheckpointView.Describe(made.Checkpoint);
    }

    /// <summary>Signs whole the results of a backup that was just restored, if an earlier release wrote it.</summary>
    public async Task SealRestoredAsync(CancellationToken cancel = default)
    {
        await using var made = await MakeIfDueAsync(
            (last, _) => last is { Engine: null } ? Checkpoint.CauseOfRestoration : null, HeadSurvey.All, cancel);
    }

    public void Dispose() => oneAtATime.Dispose();

    internal static Task InsertAsync(NpgsqlTransaction transaction, IEnumerable<Signed<Checkpoint>> checkpoints) =>
        transaction.RunAsync(
            """
            insert into ledger.checkpoints
            select (data #>> '{statement,number}')::bigint, data from jsonb_array_elements($1::jsonb) data
            """,
            JsonSerializer.Serialize(checkpoints, AuditJson.Options));

    internal static async Task InsertAsync(NpgsqlTransaction transaction, IEnumerable<Head> heads)
    {
        await using var rows = await transaction.Connection!.BeginBinaryImportAsync(
            "copy ledger.checkpoint_heads from stdin (format binary)");
        foreach (var head in heads)
        {
            await rows.WriteRowAsync(
                CancellationToken.None, head.Checkpoint, head.Place, head.Kind, head.Id, head.Version, head.Hash);
        }

        await rows.CompleteAsync();
    }

    internal async Task<NewCheckpoint> MakeAsync(string cause, CancellationToken cancel) =>
        (await MakeIfDueAsync((_, _) => cause, HeadSurvey.All, cancel))!;

    /// <summary>
    /// Signs a ledger of format 1 or 2 in the name of its own engine, for the last time. Once a checkpoint has named
    /// an engine this does nothing, so that a second migration cannot vouch for what was slipped in since.
    /// </summary>
    internal Task<NewCheckpoint?> SealFirstEngineAsync(CancellationToken cancel) => MakeIfDueAsync(
        (last, milestones) =>
            last?.Engine is null ? string.Join(' ', milestones.Prepend(Checkpoint.CauseOfMigration)) : null,
        HeadSurvey.All,
        Checkpoint.FirstEngine,
        cancel);

    /// <param name="findCause">It is asked once no other node can be making a checkpoint.</param>
    internal Task<NewCheckpoint?> MakeIfDueAsync(
        CheckpointCause findCause, HeadSurvey survey, CancellationToken cancel) =>
        MakeIfDueAsync(findCause, survey, Reducer.Engine, cancel);

    private async Task<NewCheckpoint?> MakeIfDueAsync(
        CheckpointCause findCause, HeadSurvey survey, string engine, CancellationToken cancel)
    {
        await oneAtATime.WaitAsync(cancel);
        Snapshot? snapshot = null;
        try
        {
            await using var connection = store.Storage.Database.CreateConnection();
            await connection.OpenAsync(cancel);
            await using var transaction = await connection.BeginTransactionAsync(cancel);
            await transaction.RunAsync("lock table ledger.checkpoints in exclusive mode");

            snapshot = await Snapshot.TakeAsync(store, cancel);
            var last = await snapshot.LatestCheckpointAsync();
            var due = await DueWorkTable.ReadAsync(snapshot.Db, [WorkKind.Checkpoint]);
            var milestones = due.Select(item => item.Cause!).Distinct().Order(StringComparer.Ordinal).ToList();
            if (findCause(last?.Statement, milestones) is not { } cause)
            {
                return null;
            }

            var tree = await AdvanceHeadsAsync(transaction, snapshot, last, survey);
            var made = new NewCheckpoint(snapshot, Sign(tree, last, cause, engine));
            await InsertAsync(transaction, [made.Checkpoint]);
            await DueWorkTable.RemoveAsync(transaction, due);
            await Outbox.RaiseAsync(store, transaction, Announce(made.Checkpoint), Audience.Administrators);
            await transaction.CommitAsync(cancel);

            // From here on the snapshot is the caller's to dispose of.
            snapshot = null;
            return made;
        }
        finally
        {
            oneAtATime.Release();
            if (snapshot is not null)
            {
                await snapshot.DisposeAsync();
            }
        }
    }

    private static Notice Announce(Signed<Checkpoint> signed)
    {
        var checkpoint = signed.Statement;
        var text = $"Its cause is: {checkpoint.Cause}. Its root is {checkpoint.Root}.\n"
            + "Keep it outside the ledger. 'astroledger verify --checkpoint FILE' then shows any later alteration.";
        var title = $"Checkpoint {checkpoint.Number} is signed";
        return new Notice(NoticeKind.CheckpointSigned, checkpoint.At, title, text, "/checkpoints")
        {
            Data =
            {
                ["number"] = checkpoint.Number,
                [Notice.CheckpointMember] =
                    JsonSerializer.SerializeToNode(LodgedCheckpoint.WithoutHeads(signed), AuditJson.Options),
            },
        };
    }

    /// <summary>Stores the heads that have moved since the last checkpoint, and gives the tree as it is then.</summary>
    private static async Task<HeadTree> AdvanceHeadsAsync(
        NpgsqlTransaction transaction, Snapshot snapshot, Signed<Checkpoint>? last, HeadSurvey survey)
    {
        if (last?.IsGenuine() == false)
        {
            throw HeadTracker.LastAltered();
        }

        // No top is kept after a migration or a restoration, and then the list of moved heads is not complete either.
        var tree = survey == HeadSurvey.Moved && last is not null
            ? await HeadTree.FromKeptTopAsync(snapshot, last.Statement)
            : null;
        if (tree is null)
        {
            survey = HeadSurvey.All;
            tree = await HeadTree.FromAllHeadsAsync(snapshot, last?.Statement) ?? throw HeadTracker.LastAltered();
        }

        await foreach (var heads in new HeadTracker(snapshot, tree, NumberAfter(last)).AdvanceAsync(survey))
        {
            await InsertAsync(transaction, heads);
        }

        await tree.KeepTopAsync(transaction);
        await MovedHeads.RemoveAsync(transaction, snapshot);
        return tree;
    }

    private static long NumberAfter(Signed<Checkpoint>? last) => (last?.Statement.Number ?? 0) + 1;

    private Signed<Checkpoint> Sign(HeadTree tree, Signed<Checkpoint>? last, string cause, string engine)
    {
        var number = NumberAfter(last);
        var signed = Key.Sign(
            new Checkpoint(number, time.GetUtcNow(), cause, tree.Size, tree.Root(), last?.Digest(), engine));
        if (last is not null && last.Signer() != signed.Signer())
        {
            LogNewSigner(number, Key.Path, signed.Signer(), last.Signer());
        }

        return signed;
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Checkpoint {Number} is signed with {Path}, {Signer}, and the one before with another key, {Other}.")]
    private partial void LogNewSigner(long number, string path, string signer, string other);
}

/// <summary>A checkpoint that was just made, with the snapshot that it covers.</summary>
/// <param name="Snapshot">It was taken first, and so does not hold the checkpoint itself.</param>
internal sealed record NewCheckpoint(Snapshot Snapshot, Signed<Checkpoint> Checkpoint) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => Snapshot.DisposeAsync();
}
