using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Input;
using AstroLedger.Reduction.Sessions;
using Microsoft.Extensions.Logging.Abstractions;

namespace AstroLedger.Ledger.Operating;

/// <summary>What a migration did.</summary>
/// <param name="FormerFormat">Null if the database was empty.</param>
public sealed record Migration(int? FormerFormat)
{
    /// <summary>Whether the format was this release's, and tables of Marten or Wolverine were not.</summary>
    public bool AreLibraryTablesMended { get; init; }

    /// <summary>Null where there was no result of an earlier engine.</summary>
    public Seal? Seal { get; init; }
}

/// <summary>The last checkpoint of the first engine, which vouches for that engine's results, whole.</summary>
/// <param name="OfUnknownEngines">How many results are of an engine that no release had. It vouches for none.</param>
public sealed record Seal(long OfUnknownEngines)
{
    /// <summary>Null if an earlier run made it, or if none could be signed.</summary>
    public CheckpointView? Checkpoint { get; init; }

    /// <summary>The key that signed the checkpoint before it, if that is another.</summary>
    public string? FormerSigner { get; init; }

    /// <summary>Why none could be signed. The migration goes on, so that <c>verify</c> can show the damage.</summary>
    public string? Refusal { get; init; }

    internal static async Task<Seal?> MakeAsync(IDocumentStore store, SigningKey key)
    {
        await using var db = store.QuerySession();
        var engines = await db.QueryAsync<string>(
            "select coalesce(data #>> '{inputs,engine}', '') from ledger.mt_doc_reduction");
        if (engines.All(engine => engine == Reducer.Engine))
        {
            return null;
        }

        string[] known = [Audit.Signing.Checkpoint.FirstEngine, Reducer.Engine];
        var seal = new Seal(engines.Count(engine => !known.Contains(engine)));
        using var signer = new CheckpointSigner(store, TimeProvider.System, NullLogger<CheckpointSigner>.Instance, key);
        try
        {
            await using var made = await signer.SealFirstEngineAsync(CancellationToken.None);
            if (made is null)
            {
                return seal;
            }

            var formerSigner = (await made.Snapshot.LatestCheckpointAsync())?.Signer();
            return seal with
            {
                Checkpoint = CheckpointView.Describe(made.Checkpoint),
                FormerSigner = formerSigner == made.Checkpoint.Signer() ? null : formerSigner,
            };
        }
        catch (ConflictException damaged)
        {
            return seal with { Refusal = damaged.Message };
        }
    }
}
