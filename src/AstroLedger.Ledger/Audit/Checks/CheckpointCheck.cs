namespace AstroLedger.Ledger;

/// <summary>Checks the checkpoints themselves, and returns the heads that the events and results must then be found to have.</summary>
internal static class CheckpointCheck
{
    /// <summary>Every checkpoint that was ever made: so a later one cannot cover up what an earlier one would show.</summary>
    public static async Task<List<Head>> OfLedgerAsync(IRecords records, Demands demands, Verification found)
    {
        var heads = await records.HeadsAsync().ToListAsync();
        var (changes, tree, wasWhole) = (heads.ToLookup(head => head.Checkpoint), new MerkleTree(), true);
        var (last, hasLodged) = ((Signed<Checkpoint>?)null, false);
        await foreach (var signed in records.CheckpointsAsync())
        {
            var (checkpoint, place) = (signed.Statement, PlaceOf(signed));
            found.CheckSignature(signed, place, demands);
            if (checkpoint.Number != (last?.Statement.Number ?? 0) + 1 || checkpoint.Previous != last?.Digest())
            {
                found.Add(place, "the checkpoint before it is missing, or was replaced");
            }

            var isWhole = Head.Give(checkpoint, changes[checkpoint.Number], tree);
            if (wasWhole && !isWhole)
            {
                found.Add(place, "its heads do not give the root that was signed");
            }

            (last, wasWhole) = (signed, isWhole);
            hasLodged |= checkpoint == demands.Since?.Checkpoint.Statement;
        }

        found.Checkpoint = last is null ? null : CheckpointView.Of(last);
        if (heads.Find(head => head.Checkpoint > (last?.Statement.Number ?? 0)) is { } orphan)
        {
            found.Add($"checkpoint {orphan.Checkpoint}", "it is missing");
        }
        else if (last is null && demands.Keys.Count > 0)
        {
            found.Add("the ledger", "it has no checkpoint, so no key vouches for it");
        }

        if (demands.Since is { } lodged && !hasLodged)
        {
            found.Add(PlaceOf(lodged), "the ledger does not have it. This is another ledger, an older copy, or one that was rewritten");
        }

        return [.. heads, .. Lodged(demands, found)];
    }

    /// <summary>One checkpoint, and a proof for each of the dossier's heads.</summary>
    public static async Task<List<Head>> OfDossierAsync(IRecords records, Demands demands, Verification found)
    {
        var signed = await records.CheckpointsAsync().FirstOrDefaultAsync() ?? throw new InvalidDataException("It has no checkpoint.");
        found.CheckSignature(signed, PlaceOf(signed), demands);
        found.Checkpoint = CheckpointView.Of(signed);
        var heads = await records.HeadsAsync().Select(head => head with { Checkpoint = signed.Statement.Number }).ToListAsync();
        foreach (var head in heads.Where(head => RootFrom(head, signed.Statement.Size) != signed.Statement.Root))
        {
            found.Add($"{head.Kind} {head.Id}", $"its proof does not lead to the root of {PlaceOf(signed)}", head.Id);
        }

        var lodged = Lodged(demands, found).IntersectBy(heads.Select(head => (head.Kind, head.Id)), head => (head.Kind, head.Id));
        return [.. heads, .. lodged];
    }

    private static string? RootFrom(Head head, int size) =>
        head.Proof is { } proof && proof.All(hash => hash is { Length: 64 } && hash.All(char.IsAsciiHexDigit))
            ? MerkleTree.RootFrom(head.Leaf(), head.Place, size, proof.Select(Convert.FromHexString))
            : null;

    private static IEnumerable<Head> Lodged(Demands demands, Verification found)
    {
        if (demands.Since is not { Checkpoint.Statement: var checkpoint } lodged)
        {
            return [];
        }

        found.CheckSignature(lodged.Checkpoint, PlaceOf(lodged), demands);
        if (Head.Give(checkpoint, lodged.Heads, new MerkleTree()))
        {
            return lodged.Heads.Select(head => head with { Checkpoint = checkpoint.Number });
        }

        found.Add(PlaceOf(lodged), "its heads do not give the root that was signed");
        return [];
    }

    private static string PlaceOf(Signed<Checkpoint> signed) => $"checkpoint {signed.Statement.Number}";

    private static string PlaceOf(LodgedCheckpoint lodged) => $"the lodged {PlaceOf(lodged.Checkpoint)}";
}
