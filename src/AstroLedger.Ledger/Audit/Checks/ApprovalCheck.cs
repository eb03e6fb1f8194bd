using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>
/// Derives each approval that is in force from the readings that it names. A result that was altered for the review,
/// and put right afterwards, leaves no other trace.
/// </summary>
internal static class ApprovalCheck
{
    public static async Task RunAsync(IHistory history, ChainCheck chain, Verification report)
    {
        foreach (var (id, version) in chain.Milestones.Approvals)
        {
            var now = await Aggregate.ReplayAsync<Programme>(history, new StreamVersion(id, chain.LastVersions[id]));
            if (now.State != ProgrammeState.Approved)
            {
                continue;
            }

            var then = await Aggregate.ReplayAsync<Programme>(history, new StreamVersion(id, version));
            if (await FindProblemAsync(history, then) is { } problem)
            {
                var flaw = new Flaw($"programme {now.Name}, event {version}", problem, id, version);
                report.Add(FlawKind.Derived, flaw);
            }
        }
    }

    private static async Task<string?> FindProblemAsync(IHistory history, Programme programme)
    {
        var approval = programme.Approval!;
        if (approval.Inputs.Engine != Reducer.Engine)
        {
            return null;
        }

        try
        {
            var records = await StationRecords.ReplayAsync(history, approval.Inputs);
            var cards = records.Sessions.Select(session => session.Card)
                .Where(card => programme.Sessions.Contains(card.Id));
            var assessment = new Assessment(programme, records.Station!, records.Reduce(), [.. cards]);
            var cause = assessment.WhyStale();
            return cause is null ? null : $"its approval does not follow from its readings, by which {cause}";
        }
        catch (Exception fault) when (ResultCheck.IsFaultOfRecord(fault))
        {
            return $"its approval cannot be computed again. {fault.Message}";
        }
    }
}
