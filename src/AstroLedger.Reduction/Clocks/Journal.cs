namespace AstroLedger.Reduction;

/// <summary>A signal in a chronometer's journal, with the record that it stands in.</summary>
public sealed record JournalEntry(Guid Source, TimeSignal Signal);

/// <summary>All that is known of one chronometer's correction: its signals from any day, and when its hands were reset.</summary>
/// <param name="resetDays">Modified Julian dates at Greenwich.</param>
public sealed class Journal(IEnumerable<JournalEntry> entries, IReadOnlyList<double> resetDays)
{
    /// <summary>The correction is interpolated between signals that are each no further than this from the session.</summary>
    public const double InterpolationDays = 15;

    /// <summary>With signals on one side only, it is carried this far at the rate of the days next to it.</summary>
    public const double ExtrapolationDays = 5;

    /// <summary>A correction that moves faster than this was changed by hand, whether or not that was recorded.</summary>
    private const double MostSecondsPerDay = 120;

    /// <summary>Signals are read to about half a second, so a rate from closer ones would be mostly noise.</summary>
    private const double ShortestRateDays = 0.4;

    public IReadOnlyList<JournalEntry> Entries { get; } =
        [.. entries.OrderBy(entry => entry.Signal.Day).ThenBy(entry => entry.Signal.CorrectionSeconds).ThenBy(entry => entry.Source)];

    /// <summary>Whether the chronometer ran undisturbed, and was compared in the same scale, from one signal to another.</summary>
    public bool Unbroken(TimeSignal a, TimeSignal b) =>
        a.Keeps == b.Keeps && !IsResetBetween(a.Day, b.Day)
        && Math.Abs(a.CorrectionSeconds - b.CorrectionSeconds) <= 5 + MostSecondsPerDay * Math.Abs(a.Day - b.Day);

    /// <summary>The daily rate up to each entry, from the last one far enough before it. A leap second is no change of rate.</summary>
    public IEnumerable<double?> DailyRates(Constants constants) =>
        Entries.Select((entry, index) => Entries.Take(index).Reverse().Select(earlier => earlier.Signal)
            .TakeWhile(earlier => Unbroken(earlier, entry.Signal))
            .FirstOrDefault(earlier => entry.Signal.Day - earlier.Day >= ShortestRateDays) is { } from
                ? (entry.Signal.CorrectionSeconds - from.CorrectionSeconds + LeapSeconds(from, entry.Signal, constants)) / (entry.Signal.Day - from.Day)
                : (double?)null);

    /// <summary>The entries that give the correction for a session; none where the journal does not reach it.</summary>
    internal IReadOnlyList<JournalEntry> For(string keeps, DaySpan session)
    {
        var usable = Entries.Where(entry => entry.Signal.Keeps == keeps
            && !IsResetBetween(Math.Min(entry.Signal.Day, session.First), Math.Max(entry.Signal.Day, session.Last))).ToList();
        double Away(JournalEntry entry) => Math.Max(0, Math.Max(session.First - entry.Signal.Day, entry.Signal.Day - session.Last));
        var near = usable.Where(entry => Away(entry) <= InterpolationDays).ToList();
        var (before, after) = (near.FindLast(entry => entry.Signal.Day < session.First), near.Find(entry => entry.Signal.Day > session.Last));
        List<JournalEntry> around = [.. near.Where(entry => ReferenceEquals(entry, before) || ReferenceEquals(entry, after) || Away(entry) == 0)];
        if (around.Zip(around.Skip(1)).Any(pair => !Unbroken(pair.First.Signal, pair.Second.Signal)))
        {
            return [];
        }

        if (before is not null && after is not null)
        {
            return around;
        }

        if (around.MinBy(Away) is not { } nearest || Away(nearest) > ExtrapolationDays)
        {
            return [];
        }

        var forRate = usable
            .Where(entry => Math.Abs(entry.Signal.Day - nearest.Signal.Day) is >= ShortestRateDays and <= InterpolationDays && Unbroken(entry.Signal, nearest.Signal))
            .MinBy(entry => Math.Abs(Math.Abs(entry.Signal.Day - nearest.Signal.Day) - ExtrapolationDays));
        return [.. new[] { nearest, forRate }.OfType<JournalEntry>().OrderBy(entry => entry.Signal.Day)];
    }

    private static double LeapSeconds(TimeSignal from, TimeSignal to, Constants constants)
    {
        double TaiMinusUtc(TimeSignal signal) => constants.Sky.Earth.LeapSeconds.TaiMinusUtc(new UtcInstant((int)Math.Floor(signal.Day), 0));
        return TimeScale.Named(from.Keeps).FollowsUtc ? Math.Round(TaiMinusUtc(to) - TaiMinusUtc(from)) : 0;
    }

    private bool IsResetBetween(double a, double b) => resetDays.Any(day => day > Math.Min(a, b) && day <= Math.Max(a, b));
}
