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

    /// <summary>What two signals may differ by in any case, through a leap second or a poor reading.</summary>
    private const double SlackSeconds = 5;

    /// <summary>Signals are read to about half a second, so a rate from closer ones would be mostly noise.</summary>
    private const double ShortestRateDays = 0.4;

    public IReadOnlyList<JournalEntry> Entries { get; } =
        [.. entries.OrderBy(entry => entry.Signal.Day).ThenBy(entry => entry.Signal.CorrectionSeconds).ThenBy(entry => entry.Source)];

    /// <summary>Whether the chronometer ran undisturbed, and was compared in the same scale, from one signal to another.</summary>
    internal bool Unbroken(TimeSignal a, TimeSignal b) =>
        a.Keeps == b.Keeps && !IsResetBetween(a.Day, b.Day)
        && Math.Abs(a.CorrectionSeconds - b.CorrectionSeconds) <= SlackSeconds + MostSecondsPerDay * Math.Abs(a.Day - b.Day);

    /// <summary>The daily rate up to each entry, from the last one far enough before it. A leap second is no change of rate.</summary>
    public IEnumerable<double?> DailyRates(Constants constants) => Entries.Select((_, index) => DailyRate(index, constants));

    /// <summary>The entries that give the correction for a session; none where the journal does not reach it.</summary>
    internal IReadOnlyList<JournalEntry> For(string keeps, DaySpan session)
    {
        bool Serves(TimeSignal signal) =>
            signal.Keeps == keeps && !IsResetBetween(Math.Min(signal.Day, session.First), Math.Max(signal.Day, session.Last));
        double Away(JournalEntry entry) => Math.Max(0, Math.Max(session.First - entry.Signal.Day, entry.Signal.Day - session.Last));

        var usable = Entries.Where(entry => Serves(entry.Signal)).ToList();
        var near = usable.Where(entry => Away(entry) <= InterpolationDays).ToList();
        var before = near.FindLast(entry => entry.Signal.Day < session.First);
        var after = near.Find(entry => entry.Signal.Day > session.Last);
        var around = near.Where(entry => Away(entry) == 0).Prepend(before).Append(after).OfType<JournalEntry>().ToList();
        if (around.Zip(around.Skip(1)).Any(pair => !Unbroken(pair.First.Signal, pair.Second.Signal)))
        {
            return [];
        }

        if (before is not null && after is not null)
        {
            return around;
        }

        return around.MinBy(Away) is { } nearest && Away(nearest) <= ExtrapolationDays ? WithRate(nearest, usable) : [];
    }

    /// <summary>An entry and, to give its rate, the one that is most nearly as far from it as a correction may be carried.</summary>
    private List<JournalEntry> WithRate(JournalEntry nearest, List<JournalEntry> usable)
    {
        double Apart(JournalEntry entry) => Math.Abs(entry.Signal.Day - nearest.Signal.Day);
        var forRate = usable
            .Where(entry => Apart(entry) is >= ShortestRateDays and <= InterpolationDays && Unbroken(entry.Signal, nearest.Signal))
            .MinBy(entry => Math.Abs(Apart(entry) - ExtrapolationDays));
        return [.. new[] { nearest, forRate }.OfType<JournalEntry>().OrderBy(entry => entry.Signal.Day)];
    }

    private double? DailyRate(int index, Constants constants)
    {
        var to = Entries[index].Signal;
        var from = Entries.Take(index).Reverse().Select(entry => entry.Signal)
            .TakeWhile(earlier => Unbroken(earlier, to))
            .FirstOrDefault(earlier => to.Day - earlier.Day >= ShortestRateDays);
        return from is null
            ? null
            : (to.CorrectionSeconds - from.CorrectionSeconds + LeapSeconds(from, to, constants)) / (to.Day - from.Day);
    }

    private static double LeapSeconds(TimeSignal from, TimeSignal to, Constants constants)
    {
        var table = constants.Sky.Earth.LeapSeconds;
        double TaiMinusUtc(TimeSignal signal) => table.TaiMinusUtc(new UtcInstant((int)Math.Floor(signal.Day), 0));
        return TimeScale.Named(from.Keeps).FollowsUtc ? Math.Round(TaiMinusUtc(to) - TaiMinusUtc(from)) : 0;
    }

    private bool IsResetBetween(double a, double b) => resetDays.Any(day => day > Math.Min(a, b) && day <= Math.Max(a, b));
}
