using System.Text.Json;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Audit.Signing;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Hashes every kept result again, and follows each subject's results to their signed heads.</summary>
internal sealed class ResultChainCheck(IReadOnlyList<Head> heads, Milestones milestones, Verification report)
{
    private readonly SequenceCheck sequence = new(
        "results", "result", heads.Where(head => head.Kind is Head.OfResults or Head.OfOutlines), report);

    private readonly HashSet<Guid> withOutlineHeads =
        [.. heads.Where(head => head.Kind == Head.OfOutlines).Select(head => head.Id)];

    private SubjectChain chain = new();

    /// <returns>The result's digest.</returns>
    public string CheckNext(StoredResult stored)
    {
        if (!sequence.IsIn(stored.Subject))
        {
            sequence.Begin(stored.Subject, "subject");
            chain = new SubjectChain();
        }

        var digest = TryHash(stored.Digest);
        chain.Digests[stored.Number] = digest;
        chain.Hash = StoredResult.Chain(chain.Hash, digest);
        if (withOutlineHeads.Contains(stored.Subject))
        {
            chain.OutlineHash = TryHash(() => stored.ChainOutline(chain.OutlineHash));
        }

        sequence.MoveTo(stored.Number);
        foreach (var head in sequence.TakeHeads())
        {
            if (head.Hash == (head.Kind == Head.OfResults ? chain.Hash : chain.OutlineHash))
            {
                chain.Agreed.Add(head);
            }
            else
            {
                ReportRewritten(head);
            }
        }

        return digest;
    }

    public void Finish() => sequence.Finish();

    /// <returns>An empty text for a result that cannot be hashed, which no head agrees with.</returns>
    private static string TryHash(Func<string> hash)
    {
        try
        {
            return hash();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return "";
        }
    }

    /// <summary>
    /// Any result since the last head that agreed may be the altered one. Once all of those are set aside, the ledger
    /// has owned up to it. A lodged checkpoint is not satisfied by that: it demands that the ledger has only grown.
    /// </summary>
    private void ReportRewritten(Head head)
    {
        var lastAgreed = chain.Agreed.FindLast(agreed => agreed.Kind == head.Kind && agreed.Version < head.Version);
        var firstSuspect = (lastAgreed?.Version ?? 0) + 1;
        var suspects = chain.Digests
            .Where(result => result.Key >= firstSuspect && !milestones.IsSetAside(head.Id, result.Key, result.Value))
            .ToList();
        if (suspects.Count == 0 && !head.IsLodged)
        {
            return;
        }

        foreach (var (number, digest) in suspects)
        {
            var problem = $"it, or a result before it, was rewritten after checkpoint {head.Checkpoint}";
            report.AddWrongResult(new WrongResult(head.Id, number, digest, problem));
        }

        if (!chain.IsReported)
        {
            var flaw = new Flaw(sequence.Place, sequence.DescribeRewriting(head, firstSuspect), head.Id, head.Version);
            report.Add(FlawKind.AlteredResult, flaw);
            chain.IsReported = true;
        }
    }

    /// <summary>How far the present subject's results have been followed.</summary>
    private sealed class SubjectChain
    {
        public Dictionary<long, string> Digests { get; } = [];

        public List<Head> Agreed { get; } = [];

        public string Hash { get; set; } = "";

        public string OutlineHash { get; set; } = "";

        public bool IsReported { get; set; }
    }
}
