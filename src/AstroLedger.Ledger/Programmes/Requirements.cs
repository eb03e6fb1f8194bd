namespace AstroLedger.Ledger;

/// <summary>Holds one quantity against each rule of its standard, and says what is missing in words that an observer can act on.</summary>
internal sealed class Requirements(QuantityAssessment found, Standard standard, IReadOnlyList<string> waived)
{
    public const string Sets = "sets";
    public const string Faces = "faces";
    public const string Clock = "clock";

    private int SetsANight => (int)LimitOf(Limit.SetsANight)!;

    private int NightsLacking => Math.Max(0, (int)LimitOf(Limit.Nights)! - found.Nights.Count(night => night.IsFull));

    /// <summary>Until then, more sets are the answer to everything.</summary>
    private bool HasItsSets => found.Counted > 0 && (NightsLacking == 0 || waived.Contains(Sets));

    public IEnumerable<Requirement> All() => new[]
    {
        OfSets(),
        OfLeftOut(
            Faces, Limit.FaceImbalance, Tally.OutOfBalance,
            most => $"both faces in each set, differing by at most {Spelling.Count(most, "sight")}"),
        OfLeftOut(Clock, Limit.ClockComparisons, Tally.FewSignals, least => $"{Spelling.Count(least, "time signal")} in each session"),
        OfSides(),
        OfStandardError(),
        OfNightAgreement(),
    }.OfType<Requirement>();

    /// <summary>How many sets the next night should bring.</summary>
    public int SetsToObserve() => NightsLacking > 0 && !waived.Contains(Sets) ? SetsANight
        : All().Any(one => one.Missing is not null) ? Math.Max(SetsForError(), SetsForError() > 0 ? 1 : SetsANight)
        : 0;

    private static string More(int sets) => Spelling.Count(sets, "more set");

    private Requirement OfSets()
    {
        var (asked, begun) = ((int)LimitOf(Limit.Nights)!, found.Nights.Count > 0);
        var asks = $"{Spelling.Count(SetsANight, "set")} on {(asked == 1 ? "one night" : $"each of {asked} nights")}";
        var missing = !begun ? asks
            : NightsLacking > 1 ? $"{More(SetsANight)} on each of {NightsLacking} other nights"
            : $"{More(SetsANight)}, on another night";
        if (found.Nights.LastOrDefault(night => night is { IsFull: false, Counted: > 0 }) is { } shortOne)
        {
            missing += $"; {More(SetsANight - shortOne.Counted)} on the night of {shortOne.Night:O} would make that one full";
        }

        var has = begun ? string.Join(", ", found.Nights.Select(night => $"{night.Counted} on {night.Night:O}")) : "none";
        var sets = Made(Sets, NightsLacking == 0, asks, has, missing);

        // No waiver stands in for a value.
        return found.Counted > 0 ? sets : sets with { Waived = false, Missing = missing };
    }

    /// <summary>A rule that keeps sets from counting. It is unmet only while those sets are missed.</summary>
    private Requirement? OfLeftOut(string rule, Limit limit, string cause, Func<int, string> asks)
    {
        var lost = found.Sets.Count(set => set.LeftOut == cause);
        var has = lost == 0 ? "no set lacks it" : $"{Spelling.Count(lost, "set")} without it";
        var holds = !waived.Contains(rule) && (lost == 0 || HasItsSets);
        return (int?)LimitOf(limit) is { } value
            ? Made(rule, holds, asks(value), has, $"{asks(value)}: {Spelling.Count(lost, "set")} cannot count")
            : null;
    }

    private Requirement? OfSides()
    {
        int On(Side side) => found.Sets.Count(set => set.LeftOut is null && set.Side == side);
        var (one, other) = On(Side.North) + On(Side.South) > On(Side.East) + On(Side.West)
            ? (Side.North, Side.South)
            : (Side.East, Side.West);
        var (few, excess) = (On(one) < On(other) ? one : other, Math.Abs(On(one) - On(other)));
        return LimitOf(Limit.SideImbalance) is { } most
            ? Made(
                "sides",
                excess <= most,
                $"at most {More((int)most)} on one side than on the other",
                $"{On(one)} {one.Word()}, {On(other)} {other.Word()}",
                $"{More(excess - (int)most)} in the {few.Word()}")
            : null;
    }

    private Requirement? OfStandardError() => LimitOf(Limit.StandardError) is { } most
        ? Made(
            "standard-error",
            found.SigmaArcsec <= most,
            $"a standard error of at most {most}″",
            found.SigmaArcsec is { } sigma ? $"{sigma:0.00#}″" : "none yet",
            HasItsSets ? $"about {More(SetsForError())}, to bring the standard error down to {most}″" : null)
        : null;

    /// <summary>The standard error falls as the root of their number.</summary>
    private int SetsForError() => LimitOf(Limit.StandardError) is { } most && !(found.SigmaArcsec <= most)
        ? (int)Math.Clamp(Math.Ceiling(found.Counted * (Math.Pow((found.SigmaArcsec ?? most) / most, 2) - 1)), 1, 1_000_000)
        : 0;

    private Requirement? OfNightAgreement()
    {
        var nights = found.Nights.Where(night => night.Counted > 0).OrderBy(night => night.DifferenceArcsec).ToList();
        var (low, high) = (nights.FirstOrDefault(), nights.LastOrDefault());
        var apart = high?.DifferenceArcsec - low?.DifferenceArcsec ?? 0;
        return LimitOf(Limit.NightAgreement) is { } most
            ? Made(
                "night-agreement",
                apart <= most,
                $"nights within {most}″ of each other",
                nights.Count > 1 ? $"{apart:0.00#}″" : "no two nights yet",
                $"another night, to tell which of {low?.Night:O} and {high?.Night:O} to take out: they are {apart:0.00}″ apart")
            : null;
    }

    private double? LimitOf(Limit limit) => standard.LimitOf(found.Quantity, limit);

    /// <summary>Before the first set no rule is met, and sets are all that is missing.</summary>
    private Requirement Made(string rule, bool holds, string asks, string has, string? missing)
    {
        var (isMet, isWaived) = (holds && found.Sets.Count > 0, waived.Contains(rule));
        return new(found.Quantity, rule, isMet, !isMet && isWaived, asks, has, holds || isWaived ? null : missing);
    }
}
