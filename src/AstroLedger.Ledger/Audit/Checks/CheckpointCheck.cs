using System.Security.Cryptography;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Checks the checkpoints themselves, and gives the heads that events and results must agree with.</summary>
internal sealed class CheckpointCheck(IRecords records, VerificationOptions options, Verification report)
{
    private const string WrongRoot = "its heads do not give the root that was signed";

    /// <summary>Checks every checkpoint ever made, so that a later one cannot hide what an earlier one shows.</summary>
    public async Task<List<Head>> CheckLedgerAsync()
    {
        var heads = await records.HeadsAsync().ToListAsync();
        var newHeads = heads.ToLookup(head => head.Checkpoint);
        var engines = new Dictionary<long, string?>();
        var tree = new MerkleTree();
        var lastHadItsRoot = true;
        var hasLodged = false;
        Signed<Checkpoint>? last = null;
        await foreach (var signed in records.CheckpointsAsync())
        {
            var checkpoint = signed.Statement;
            engines[checkpoint.Number] = CheckSigner(signed, last, newHeads[checkpoint.Number]);
            if (checkpoint.Number != NumberOf(last) + 1 || checkpoint.Previous != last?.Digest())
            {
                report.Add(PlaceOf(signed), "the checkpoint before it is missing, or was replaced");
            }

            // A wrong head spoils the later trees too, so only the first of a run is reported.
            var hasItsRoot = checkpoint.IsRootOf(tree, newHeads[checkpoint.Number]);
            if (lastHadItsRoot && !hasItsRoot)
            {
                report.Add(PlaceOf(signed), WrongRoot);
            }

            hasLodged |= checkpoint == options.Since?.Checkpoint.Statement;
            lastHadItsRoot = hasItsRoot;
            last = signed;
        }

        CheckLatest(last, heads);
        if (options.Since is { } lodged && !hasLodged)
        {
            report.Add(
                PlaceOf(lodged),
                "the ledger does not have it. This is another ledger, an older copy, or one that was rewritten");
        }

        var withEngines = heads.Select(head => head with { Engine = engines.GetValueOrDefault(head.Checkpoint) });
        return [.. withEngines, .. CheckLodged(heads)];
    }

    /// <summary>
    /// A dossier has a checkpoint of its own, then one for each earlier engine among its results, and a proof for each
    /// head. In version 1 a head names the checkpoint that first had it, and its proof leads to the dossier's own.
    /// </summary>
    public async Task<List<Head>> CheckDossierAsync()
    {
        var checkpoints = await records.CheckpointsAsync().ToListAsync();
        var own = checkpoints.FirstOrDefault() ?? throw new InvalidDataException("It has no checkpoint.");
        checkpoints.ForEach(signed => report.CheckSignature(signed, PlaceOf(signed), options));
        report.Checkpoint = CheckpointView.Describe(own);

        var heads = new List<Head>();
        await foreach (var head in records.HeadsAsync())
        {
            var signed = checkpoints.Find(candidate => candidate.Statement.Number == head.Checkpoint) ?? own;
            var checkpoint = signed.Statement;
            if (RootFromProof(head, checkpoint.Size) != checkpoint.Root)
            {
                var problem = $"its proof does not lead to the root of {PlaceOf(signed)}";
                report.Add($"{head.Kind} {head.Id}", problem, head.Id);
            }

            heads.Add(head with { Checkpoint = checkpoint.Number, Engine = checkpoint.EngineOfItsTime() });
        }

        var inDossier = heads.Select(head => (head.Kind == Head.OfStream, head.Id)).ToHashSet();
        var lodged = CheckLodged(ledgerHeads: null);
        return [.. heads, .. lodged.Where(head => inDossier.Contains((head.Kind == Head.OfStream, head.Id)))];
    }

    private static string? RootFromProof(Head head, int size)
    {
        if (head.Proof is null || !head.Proof.All(IsHash))
        {
            return null;
        }

        return MerkleTree.RootFrom(head.ToLeaf(), head.Place, size, head.Proof.Select(Convert.FromHexString));
    }

    private static List<Head> HeadsAt(long number, List<Head>? ledgerHeads)
    {
        if (ledgerHeads is null)
        {
            throw new RefusalException(
                "A checkpoint from a notice has no heads, and so checks only a ledger or a backup. "
                    + "For a dossier, give the file that 'astroledger checkpoint' writes.");
        }

        var places = ledgerHeads.Where(head => head.Checkpoint <= number).GroupBy(head => head.Place);
        return [.. places.Select(place => place.MaxBy(head => head.Checkpoint)!).OrderBy(head => head.Place)];
    }

    private static bool IsHash(string? text) =>
        text?.Length == 2 * SHA256.HashSizeInBytes && text.All(char.IsAsciiHexDigit);

    private static long NumberOf(Signed<Checkpoint>? signed) => signed?.Statement.Number ?? 0;

    private static string PlaceOf(Signed<Checkpoint> signed) => $"checkpoint {signed.Statement.Number}";

    private static string PlaceOf(LodgedCheckpoint lodged) => $"the lodged {PlaceOf(lodged.Checkpoint)}";

    /// <summary>
    /// A backup of an earlier release is sealed by whoever restores it, who need not have the ledger's key. Such a
    /// checkpoint adds hashes of results and nothing else, so another key is noted and is no flaw.
    /// </summary>
    /// <returns>The engine whose results the checkpoint vouches for.</returns>
    private string? CheckSigner(Signed<Checkpoint> signed, Signed<Checkpoint>? last, IEnumerable<Head> newHeads)
    {
        var isSealOfBackup = signed.Statement.Cause == Checkpoint.CauseOfRestoration
            && last is { Statement.Engine: null }
            && newHeads.All(head => head.Kind == Head.OfResults);
        if (!isSealOfBackup || options.Accepts(signed.Signer()))
        {
            report.CheckSignature(signed, PlaceOf(signed), options);
            return signed.Statement.EngineOfItsTime();
        }

        report.CheckSignature(signed, PlaceOf(signed), options with { Keys = [] });
        report.Note(
            $"{PlaceOf(signed)} sealed the results of a restored backup, and is signed by {signed.Signer()}. "
            + "The keys that were asked for vouch for all but the sessions' own results within them.");
        return null;
    }

    private void CheckLatest(Signed<Checkpoint>? latest, List<Head> heads)
    {
        report.Checkpoint = latest is null ? null : CheckpointView.Describe(latest);
        if (heads.Find(head => head.Checkpoint > NumberOf(latest)) is { } orphan)
        {
            report.Add($"checkpoint {orphan.Checkpoint}", "it is missing");
        }
        else if (latest is null && options.Keys.Count > 0)
        {
            report.Add("the ledger", "it has no checkpoint, so no key vouches for it");
        }
    }

    /// <param name="ledgerHeads">All that the ledger ever had. A checkpoint from a notice brings none itself.</param>
    /// <returns>The heads of the lodged checkpoint, if one was given and is sound.</returns>
    private IEnumerable<Head> CheckLodged(List<Head>? ledgerHeads)
    {
        if (options.Since is not { } lodged)
        {
            return [];
        }

        var checkpoint = lodged.Checkpoint.Statement;
        report.CheckSignature(lodged.Checkpoint, PlaceOf(lodged), options);
        var isBare = lodged.Heads.Count == 0;
        var heads = isBare ? HeadsAt(checkpoint.Number, ledgerHeads) : lodged.Heads;
        if (!checkpoint.IsRootOf(new MerkleTree(), heads))
        {
            report.Add(PlaceOf(lodged), isBare ? "the ledger's heads do not give the root that was signed" : WrongRoot);
            return [];
        }

        return heads.Select(head => head with { Checkpoint = checkpoint.Number, IsLodged = true });
    }
}
