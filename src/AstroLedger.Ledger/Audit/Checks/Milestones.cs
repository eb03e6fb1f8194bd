using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>What the checks of results must know from the events: repairs, adopted engines and approvals.</summary>
internal sealed class Milestones
{
    private static readonly string RepairName = LedgerEvent.StoredName(typeof(ResultsRepaired));
    private static readonly string AdoptionName = LedgerEvent.StoredName(typeof(ConstantsAdopted));
    private static readonly string ApprovalName = LedgerEvent.StoredName(typeof(ProgrammeApproved));

    private readonly Dictionary<(Guid Subject, long Number, string Digest), string> reasonsSetAside = [];

    /// <summary>Whether all the results of earlier engines were to be reduced again by this one.</summary>
    public bool IsThisEngineAdopted { get; private set; }

    /// <summary>The version of each programme's latest approval.</summary>
    public Dictionary<Guid, long> Approvals { get; } = [];

    /// <param name="stored">An event that has the hash with which it was recorded.</param>
    public void Note(StoredEvent stored)
    {
        if (stored.Type == RepairName)
        {
            NoteRepair(stored.Stream, (ResultsRepaired)stored.Read());
        }
        else if (stored.Type == AdoptionName)
        {
            IsThisEngineAdopted |= ((ConstantsAdopted)stored.Read()).Engine == Reducer.Engine;
        }
        else if (stored.Type == ApprovalName)
        {
            Approvals[stored.Stream] = stored.Version;
        }
    }

    public bool IsSetAside(Guid subject, long number, string digest) =>
        reasonsSetAside.ContainsKey((subject, number, digest));

    public string WhySetAside(Guid subject, long number, string digest) => reasonsSetAside[(subject, number, digest)];

    /// <remarks>A repair counts only in the stream where its subject's history finds and shows it.</remarks>
    private void NoteRepair(Guid stream, ResultsRepaired repair)
    {
        if (stream != ResultRepairs.IdOf(repair.Subject))
        {
            return;
        }

        foreach (var result in repair.SetAside)
        {
            reasonsSetAside[(repair.Subject, result.Number, result.Digest)] = repair.WhySetAside(result.Number)!;
        }
    }
}
