using AstroLedger.Ledger.Reductions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Says how a programme now stands against its approval, and what has happened since that.</summary>
internal static class Staleness
{
    private const int MostCausesNamed = 3;

    /// <summary>
    /// Null for an approval that holds. One that has gone stale waits for a reviewer, whatever follows.
    /// </summary>
    public static async Task<string?> DescribeAsync(IQuerySession db, Assessment assessment)
    {
        var difference = assessment.WhyStale();
        if (difference is null && assessment.Programme.State == ProgrammeState.Approved)
        {
            return null;
        }

        difference ??= "its values are back within the tolerance and meet the standard, so it can be approved again";
        List<Cause> causes = [.. await StationChangesAsync(db, assessment), .. await OwnChangesAsync(db, assessment)];
        if (causes.Count == 0)
        {
            return $"{difference}.";
        }

        var named = causes.OrderBy(cause => cause.At).TakeLast(MostCausesNamed).Select(Describe).ToList();
        if (causes.Count > named.Count)
        {
            named.Insert(0, Spelling.Count(causes.Count - named.Count, "earlier change"));
        }

        return $"{difference}. Since the approval: {string.Join("; ", named)}.";

        static string Describe(Cause cause) => $"{cause}, by {cause.Author}";
    }

    /// <summary>The causes of the station's later results, but for changes to sessions that have no bearing.</summary>
    private static async Task<IEnumerable<Cause>> StationChangesAsync(IQuerySession db, Assessment assessment)
    {
        var programme = assessment.Programme;
        var approval = programme.Approval!;
        List<KeptResult> history = [.. await KeptResult.OutlinesAsync(db, programme.Station)];

        // After a merger, the number of the approved result belongs to the other station's history.
        var isSameStation = approval.Inputs.Station?.Stream == programme.Station;
        var later = history.Where(kept => isSameStation ? kept.Number > approval.Result : kept.At >= approval.Stamp.At);

        var position = PositionSessions.Find(assessment, history);
        var unrelated = history.SelectMany(kept => kept.Inputs.Sessions, (_, session) => session.Stream)
            .Except([.. programme.Sessions, .. position.Present, .. position.Former.Select(former => former.Stream)])
            .Except(history.SelectMany(kept => kept.Inputs.Journal, (_, page) => page.Stream))
            .ToHashSet();
        return later.SelectMany(kept => kept.Causes).Where(cause => !unrelated.Contains(cause.Stream));
    }

    private static async Task<IEnumerable<Cause>> OwnChangesAsync(IQuerySession db, Assessment assessment)
    {
        var events = await db.Events.FetchStreamAsync(assessment.Programme.Id, assessment.Programme.Version);
        var approvedVersion = events.Last(stored => stored.Data is ProgrammeApproved).Version;
        return events
            .Where(stored => stored.Version > approvedVersion)
            .Where(stored => stored.Data
                is SessionEnrolled or SessionDischarged or RequirementWaived or WaiverWithdrawn or QuantitiesChanged)
            .Select(stored => Cause.Describe(stored));
    }
}
