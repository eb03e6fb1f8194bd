namespace AstroLedger.Reduction.Solving;

/// <summary>What the blunder test decided about a session's readings.</summary>
internal sealed class Verdicts
{
    private readonly Dictionary<int, LineConflict> leftOutByLine = [];
    private readonly HashSet<int> doubtedLines = [];

    public Verdicts(List<LineConflict> conflicts)
    {
        Conflicts = conflicts;
        foreach (var conflict in conflicts)
        {
            doubtedLines.UnionWith(conflict.IsResolved ? [] : conflict.Lines);
            foreach (var line in conflict.LeftOut)
            {
                leftOutByLine.TryAdd(line, conflict);
            }
        }
    }

    public static Verdicts AllSound { get; } = new([]);

    public List<LineConflict> Conflicts { get; }

    /// <summary>
    /// The conflicts whose readings are all used, because the test cannot tell which to leave out.
    /// </summary>
    public List<LineConflict> Unresolved => Conflicts.FindAll(conflict => !conflict.IsResolved);

    /// <summary>Whether one systematic error accounts for what would otherwise be several blunders.</summary>
    public bool FoundSystematicError { get; init; }

    /// <summary>Shifts of the circle between half-sets, which move no azimuth.</summary>
    public List<ShiftInBook> HarmlessShifts { get; init; } = [];

    /// <summary>Worked out only for one set or a few lines. Null where there is nothing to test.</summary>
    public Lazy<WeaklyCheckedLines>? WeakChecks { get; init; }

    public bool LeavesAnyOut => leftOutByLine.Count > 0;

    public bool IsBlunder(int line) => leftOutByLine.ContainsKey(line);

    public bool IsDoubted(int line) => doubtedLines.Contains(line);

    /// <summary>The conflict for which a line is left out, if it is.</summary>
    public LineConflict? ReasonFor(int line) => leftOutByLine.GetValueOrDefault(line);

    public bool LeavesOutSameAs(Verdicts other) =>
        leftOutByLine.Count == other.leftOutByLine.Count && leftOutByLine.Keys.All(other.IsBlunder);

    /// <summary>The same verdicts, supposing that these lines were blunders too.</summary>
    public Verdicts AlsoLeavingOut(int[] lines) =>
        new([.. Conflicts, new LineConflict([lines], lines)]) { HarmlessShifts = HarmlessShifts };

    /// <summary>The same conflicts, all unresolved.</summary>
    public Verdicts LeavingNoneOut() =>
        new(Conflicts.ConvertAll(conflict => conflict with { LeftOut = [] })) { HarmlessShifts = HarmlessShifts };

    /// <summary>The sight, marked as a blunder or as doubted if it is one.</summary>
    public ReducedSight ApplyTo(ReducedSight sight)
    {
        if (sight.HasValue && IsBlunder(sight.Line))
        {
            return sight.LeftOut(SightStatus.Blunder);
        }

        return IsDoubted(sight.Line) ? sight with { IsDoubted = true } : sight;
    }
}
