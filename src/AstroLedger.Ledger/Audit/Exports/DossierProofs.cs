using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>The checkpoints that a dossier holds, and the heads that it needs of each, with their proofs.</summary>
internal sealed class DossierProofs
{
    /// <summary>The dossier's own comes first.</summary>
    public List<Signed<Checkpoint>> Checkpoints { get; } = [];

    public List<Head> Heads { get; } = [];

    /// <param name="engines">Those of the subject's results. An earlier one needs its last checkpoint.</param>
    public static async Task<DossierProofs> GatherAsync(
        IDocumentStore store,
        Signed<Checkpoint> own,
        Guid subject,
        HashSet<Guid> streams,
        IEnumerable<string> engines,
        CancellationToken cancel)
    {
        await using var snapshot = await Snapshot.TakeAsync(store, cancel);
        var proofs = new DossierProofs();
        var heads = await snapshot.HeadsOfAsync(own.Statement.Number, [subject, .. streams]);
        var ownHeads = heads.Where(head => head.Kind == Head.OfStream
            ? streams.Contains(head.Id)
            : head.Kind == Head.OfResults && head.Id == subject);
        if (!await proofs.TryAddAsync(snapshot, own, ownHeads))
        {
            throw HeadTracker.LastAltered();
        }

        foreach (var engine in engines.Except([Reducer.Engine]))
        {
            var last = await snapshot.CheckpointsAsync()
                .LastOrDefaultAsync(signed => signed.Statement.EngineOfItsTime() == engine, cancel);
            if (last is not null)
            {
                var headsThen = await snapshot.HeadsOfAsync(last.Statement.Number, [subject]);
                await proofs.TryAddAsync(snapshot, last, headsThen.Where(head => head.Kind != Head.OfStream));
            }
        }

        return proofs;
    }

    /// <returns>False, and nothing is added, if the checkpoint's heads are not as they were signed.</returns>
    private async Task<bool> TryAddAsync(Snapshot snapshot, Signed<Checkpoint> signed, IEnumerable<Head> heads)
    {
        var checkpoint = signed.Statement;
        var tree = await HeadTree.FromKeptTopAsync(snapshot, checkpoint)
            ?? await HeadTree.FromAllHeadsAsync(snapshot, checkpoint);
        if (tree is null)
        {
            return false;
        }

        var proved = new List<Head>();
        foreach (var head in heads)
        {
            if (await tree.ProveAsync(head) is not { } proof)
            {
                return false;
            }

            var hashes = proof.ConvertAll(Convert.ToHexStringLower);
            proved.Add(head with { Checkpoint = checkpoint.Number, Proof = hashes });
        }

        Checkpoints.Add(signed);
        Heads.AddRange(proved);
        return true;
    }
}
