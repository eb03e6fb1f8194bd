namespace AstroLedger.Ledger;

/// <summary>Decides which sets of one quantity count under a standard, and takes their mean.</summary>
/// <param name="waived">The rules that are waived.</param>
internal sealed class Tally(string quantity, Standard standard, IReadOnlyList<string> waived)
{
    public const string OutOfBalance = "its faces are out of balance";
    public const string FewSignals = "its session has too few time signals";

    /// <summary>Of two sets that disagree, neither can be told to be the wrong one.</summary>
    private const int FewestToReject = 3;

    public QuantityAssessment Of(IReadOnlyList<SessionOutcome> sessions, IReadOnlyDictionary<Guid, int> signals)
    {
        var values = (
            from outcome in sessions
            where outcome.Result is { ReadingsLost: not true }
            from value in outcome.Result!.Values()
            where Names.Same(value.Quantity, quantity)
            select (outcome.Id, Result: outcome.Result!, Estimate: value.Value)).ToList();
        var sets = Rejecting([.. values.SelectMany(one => SetsOf(one.Id, one.Result, one.Estimate, signals.GetValueOrDefault(one.Id)))]);
        var counted = sets.FindAll(set => set.LeftOut is null);
        var mean = counted.Count > 0 ? MeanOf(counted) : (Angle?)null;
        sets = sets.ConvertAll(set => set with { ResidualArcsec = mean is { } centre ? Off(set, centre) : null });
        var estimates = counted.ConvertAll(set => values.Find(one => one.Id == set.Session).Estimate);
        var sigma = counted.Count > 1
            ? Math.Sqrt(counted.Sum(set => Math.Pow(Off(set, mean!.Value), 2)) / (counted.Count - 1) / counted.Count)
            : null as double?;

        // What scatter cannot show is taken as common to the sessions, so it does not average out.
        var unseen = estimates.Select(one => Math.Sqrt(one.Budget.Skip(1).Sum(item => item.Arcsec * item.Arcsec))).DefaultIfEmpty()
            .Average();
        var total = sigma is { } scatter ? double.Hypot(scatter, unseen) : estimates.FirstOrDefault()?.TotalSigmaArcsec ?? 0;
        var degrees = Standard.KindOf(quantity) == Standard.Azimuth ? mean?.Positive().Degrees : mean?.Signed().Degrees;
        var found = new QuantityAssessment(quantity, degrees, sigma, total, counted.Count, NightsOf(sets), sets);
        return found with { Requirements = [.. new Requirements(found, standard, waived).All()] };
    }

    private static double Off(ProgrammeSet set, Angle from) => (Angle.FromDegrees(set.Degrees) - from).Signed().Arcseconds;

    private static Angle MeanOf(List<ProgrammeSet> sets)
    {
        var origin = Angle.FromDegrees(sets[0].Degrees);
        return origin + Angle.FromArcseconds(sets.Average(set => Off(set, origin)));
    }

    /// <summary>A sight without a face is the mean of both.</summary>
    private static bool IsBalanced(List<SightResult> sights, double most)
    {
        var (left, right) = (sights.Count(sight => sight.Face != "R"), sights.Count(sight => sight.Face != "L"));
        return left > 0 && right > 0 && Math.Abs(left - right) <= most;
    }

    /// <summary>A fix from altitudes has no sets of its own, and is one.</summary>
    private IEnumerable<ProgrammeSet> SetsOf(Guid session, SessionResult result, Estimate value, int signals)
    {
        var whole = new SetResult("", quantity, value.Degrees, 0, true, null, null, [.. result.Sights.Select(sight => sight.Line)]);
        var error = result.Findings.FirstOrDefault(finding => finding.Severity == Severity.Error);
        var longitude = Angle.FromDegrees(result.Assumed?.LongitudeDegrees ?? 0);
        foreach (var set in result.Sets.Where(set => Names.Same(set.Quantity, quantity)).DefaultIfEmpty(whole))
        {
            var sights = result.Sights.Where(sight => sight.Mjd is not null && set.Lines.Contains(sight.Line)).ToList();
            var day = sights.Min(sight => sight.Mjd) ?? Instants.DayOf(result.Observed?.From ?? DateTimeOffset.UnixEpoch);
            var leftOut = error is not null ? $"its session fails its checks: {error.Message}"
                : !set.Used ? "its session leaves it out"
                : signals < Binding(Limit.ClockComparisons, Requirements.Clock) ? FewSignals
                : Binding(Limit.FaceImbalance, Requirements.Faces) is { } most && !IsBalanced(sights.FindAll(one => one.Used), most)
                    ? OutOfBalance
                : null;
            yield return new(session, set.Set, Calendar.Night(day, longitude), set.Degrees, null, set.Side, set.Lines, leftOut);
        }
    }

    private double? Binding(Limit limit, string rule) => waived.Contains(rule) ? null : standard.LimitOf(quantity, limit);

    /// <summary>The furthest goes first, and the mean is taken again: one wild set must not take sound ones with it.</summary>
    private List<ProgrammeSet> Rejecting(List<ProgrammeSet> sets)
    {
        var limit = standard.LimitOf(quantity, Limit.Rejection);
        while (limit is not null && sets.FindAll(set => set.LeftOut is null) is { Count: >= FewestToReject } counted)
        {
            var mean = MeanOf(counted);
            var furthest = counted.MaxBy(set => Math.Abs(Off(set, mean)))!;
            if (Math.Abs(Off(furthest, mean)) <= limit)
            {
                break;
            }

            sets[sets.IndexOf(furthest)] = furthest with { LeftOut = $"it is over {limit}″ from the mean" };
        }

        return sets;
    }

    private List<ProgrammeNight> NightsOf(List<ProgrammeSet> sets) =>
    [
        .. from set in sets
           group set by set.Night into night
           orderby night.Key
           let counted = night.Where(set => set.LeftOut is null).ToList()
           select new ProgrammeNight(
               night.Key,
               night.Count(),
               counted.Count,
               counted.Count >= standard.LimitOf(quantity, Limit.SetsANight),
               counted.Average(set => set.ResidualArcsec),
               counted.Count == 0 ? night.First().LeftOut : null),
    ];
}
