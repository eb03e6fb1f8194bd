using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Clocks;

/// <summary>What a chronometer's journal says of one session's clock.</summary>
internal sealed class JournalExtract
{
    /// <summary>No signal further from the session is looked at, so a change to one cannot change its result.</summary>
    private const double ReachDays = Journal.InterpolationDays + Journal.ExtrapolationDays;

    private readonly DaySpan session;

    /// <param name="keeps">The name of the time that the session's clock keeps.</param>
    public JournalExtract(Journal journal, string keeps, DaySpan session)
    {
        this.session = session;
        bool IsAcrossReset(TimeSignal signal) =>
            journal.IsResetBetween(Math.Min(signal.Day, session.First), Math.Max(signal.Day, session.Last));

        var inReach = journal.Entries.Where(entry => DaysAway(entry) <= ReachDays).ToList();
        var usable = inReach.FindAll(entry => entry.Signal.Keeps == keeps && !IsAcrossReset(entry.Signal));
        var misread = FindMisread(JournalJump.FindAll(usable));
        PassedOver = [.. Around(usable).Intersect(misread)];
        usable.RemoveAll(misread.Contains);
        (Entries, Jumps) = Choose(usable);

        if (Entries.Count == 0 && inReach.MinBy(DaysAway) is { } nearest)
        {
            Unusable = nearest;
            IsUnusableAcrossReset = IsAcrossReset(nearest.Signal);
        }
    }

    /// <summary>The entries that give the correction; none where the journal does not reach the session.</summary>
    public IReadOnlyList<JournalEntry> Entries { get; }

    /// <summary>The signals next to the session that are left out, since those on both sides contradict them.</summary>
    public IReadOnlyList<JournalEntry> PassedOver { get; }

    /// <summary>The contradictions that leave the session's correction open.</summary>
    public IReadOnlyList<JournalJump> Jumps { get; }

    /// <summary>The nearest signal, where there is one and yet none gives a correction.</summary>
    public JournalEntry? Unusable { get; }

    public bool IsUnusableAcrossReset { get; }

    /// <summary>A misread signal makes one jump, and then another that undoes it.</summary>
    private static List<JournalEntry> FindMisread(List<JournalJump> jumps) =>
    [
        .. jumps.Zip(jumps.Skip(1))
            .Where(pair => pair.First.To == pair.Second.From)
            .Where(pair => Math.Abs(pair.First.Seconds + pair.Second.Seconds) < Math.Abs(pair.First.Seconds) / 2)
            .Select(pair => pair.First.To),
    ];

    /// <summary>
    /// A session is in doubt if a jump falls among the signals around it, or if it rests on one signal that its
    /// neighbour contradicts. It then follows the side that has more signals.
    /// </summary>
    private (List<JournalEntry> Entries, List<JournalJump> Jumps) Choose(List<JournalEntry> usable)
    {
        var around = Around(usable);
        if (around.Count == 0)
        {
            return ([], []);
        }

        var jumps = JournalJump.FindAll(usable);
        var runs = Journal.SplitAt(jumps, usable);
        var ownRuns = runs.FindAll(run => run.Exists(around.Contains));
        if (ownRuns is [var only] && (only.Count > 1 || runs.Count == 1))
        {
            return (FromRun(only), []);
        }

        var touching = jumps.FindAll(jump => around.Exists(jump.Involves));
        var entries = runs
            .Where(run => run.Exists(entry => touching.Exists(jump => jump.Involves(entry))))
            .OrderByDescending(run => run.Count)
            .Select(FromRun)
            .FirstOrDefault(chosen => chosen.Count > 0);
        return (entries ?? [around.MinBy(DaysAway)!], touching);
    }

    /// <summary>The signals during the session and the next on each side; none if they are too far to serve.</summary>
    private List<JournalEntry> Around(List<JournalEntry> entries)
    {
        var near = entries.FindAll(entry => DaysAway(entry) <= Journal.InterpolationDays);
        var before = near.FindLast(entry => entry.Signal.Day < session.First);
        var during = near.Where(entry => DaysAway(entry) == 0);
        var after = near.Find(entry => entry.Signal.Day > session.Last);
        var around = during.Prepend(before).Append(after).OfType<JournalEntry>().ToList();
        return Encloses(around) || around.Exists(entry => DaysAway(entry) <= Journal.ExtrapolationDays) ? around : [];
    }

    private bool Encloses(List<JournalEntry> entries) =>
        entries is [var first, .., var last] && first.Signal.Day < session.First && last.Signal.Day > session.Last;

    /// <summary>A rate for carrying the correction is best taken over as long a time as it may be carried.</summary>
    private List<JournalEntry> FromRun(List<JournalEntry> run)
    {
        var around = Around(run);
        if (Encloses(around) || around.MinBy(DaysAway) is not { } nearest)
        {
            return around;
        }

        double DaysApart(JournalEntry entry) => Math.Abs(entry.Signal.Day - nearest.Signal.Day);

        var forRate = run
            .Where(entry => DaysApart(entry) is >= Journal.ShortestRateDays and <= Journal.InterpolationDays)
            .MinBy(entry => Math.Abs(DaysApart(entry) - Journal.ExtrapolationDays));
        return run.FindAll(entry => entry == nearest || entry == forRate);
    }

    private double DaysAway(JournalEntry entry) =>
        Math.Abs(entry.Signal.Day - Math.Clamp(entry.Signal.Day, session.First, session.Last));
}
