using AstroLedger.Ledger.Audit.Checkpoints;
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
        NewCheckpoint made, Guid subject, HashSet<Guid> streams, IEnumerable<string> engines)
    {
        var proofs = new DossierProofs();
        var ownHeads = made.Heads.Where(head => head.Kind == Head.OfStream
            ? streams.Contains(head.Id)
            : head.Kind == Head.OfResults && head.Id == subject);
        proofs.Add(made.Checkpoint, made.Tree, ownHeads);

        foreach (var engine in engines.Except([Reducer.Engine]))
        {
            var last = await made.Snapshot.CheckpointsAsync()
                .LastOrDefaultAsync(signed => signed.Statement.EngineOfItsTime() == engine);
            var heads = last is null ? [] : await made.Snapshot.HeadsAtAsync(last.Statement.Number);
            var tree = new MerkleTree();
            if (last is not null && last.Statement.IsRootOf(tree, heads))
            {
                proofs.Add(last, tree, heads.Where(head => head.Kind != Head.OfStream && head.Id == subject));
            }
        }

        return proofs;
    }

    private void Add(Signed<Checkpoint> signed, MerkleTree tree, IEnumerable<Head> heads)
    {
        Checkpoints.Add(signed);
        Heads.AddRange(heads.Select(head => head with
        {
            Checkpoint = signed.Statement.Number,
            Proof = [.. tree.Proof(head.Place).Select(Convert.ToHexStringLower)],
        }));
    }
}
