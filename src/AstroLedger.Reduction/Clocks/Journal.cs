using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Clocks;

/// <summary>A signal in a chronometer's journal.</summary>
/// <param name="Source">The session or the chronometer whose record holds it.</param>
public sealed record JournalEntry(Guid Source, TimeSignal Signal);

/// <summary>All that is known of one chronometer: its signals from any day, and when its hands were reset.</summary>
/// <param name="resetDays">Modified Julian dates at Greenwich.</param>
public sealed class Journal(IEnumerable<JournalEntry> entries, IReadOnlyList<double> resetDays)
{
    /// <summary>The correction is interpolated between signals that are each this near to the session.</summary>
    public const double InterpolationDays = 15;

    /// <summary>With signals on one side only, it is carried this far at the rate of the days next to it.</summary>
    public const double ExtrapolationDays = 5;

    /// <summary>A correction that moves faster than this was changed by hand, whether recorded or not.</summary>
    private const double MostSecondsPerDay = 120;

    /// <summary>What two signals may differ by in any case, through a leap second or a poor reading.</summary>
    private const double SlackSeconds = 5;

    /// <summary>Signals are read to about half a second, so a rate from closer ones would be mostly noise.</summary>
    private const double ShortestRateDays = 0.4;

    /// <summary>In order of time, and in an order that does not depend on how they were given.</summary>
    public IReadOnlyList<JournalEntry> Entries { get; } =
    [
        .. entries
            .OrderBy(entry => entry.Signal.Day)
            .ThenBy(entry => entry.Signal.CorrectionSeconds)
            .ThenBy(entry => entry.Source),
    ];

    /// <summary>The rate up to each entry, in seconds a day, from the last one that is far enough before it.</summary>
    /// <remarks>A leap second is not counted as a change of rate.</remarks>
    public IEnumerable<double?> DailyRates(ReductionConstants constants) =>
        Entries.Select((_, index) => DailyRate(index, constants));

    /// <summary>Whether the chronometer ran undisturbed between two signals, which are in one scale.</summary>
    internal bool IsUnbroken(TimeSignal a, TimeSignal b)
    {
        var changeSeconds = Math.Abs(a.CorrectionSeconds - b.CorrectionSeconds);
        var believableSeconds = SlackSeconds + MostSecondsPerDay * Math.Abs(a.Day - b.Day);
        return a.Keeps == b.Keeps && !IsResetBetween(a.Day, b.Day) && changeSeconds <= believableSeconds;
    }

    /// <summary>The entries that give a session's correction; none where the journal does not reach it.</summary>
    /// <param name="keeps">The name of the time that the session's clock keeps.</param>
    internal IReadOnlyList<JournalEntry> EntriesFor(string keeps, DaySpan session)
    {
        bool Serves(TimeSignal signal) =>
            signal.Keeps == keeps
            && !IsResetBetween(Math.Min(signal.Day, session.First), Math.Max(signal.Day, session.Last));
        double DaysAway(JournalEntry entry) =>
            Math.Abs(entry.Signal.Day - Math.Clamp(entry.Signal.Day, session.First, session.Last));

        var usable = Entries.Where(entry => Serves(entry.Signal)).ToList();
        var near = usable.FindAll(entry => DaysAway(entry) <= InterpolationDays);
        var before = near.FindLast(entry => entry.Signal.Day < session.First);
        var during = near.Where(entry => DaysAway(entry) == 0);
        var after = near.Find(entry => entry.Signal.Day > session.Last);
        var around = during.Prepend(before).Append(after).OfType<JournalEntry>().ToList();
        if (around.Zip(around.Skip(1)).Any(pair => !IsUnbroken(pair.First.Signal, pair.Second.Signal)))
        {
            return [];
        }

        if (before is not null && after is not null)
        {
            return around;
        }

        var nearest = around.MinBy(DaysAway);
        return nearest is not null && DaysAway(nearest) <= ExtrapolationDays ? WithEntryForRate(nearest, usable) : [];
    }

    private static double LeapSecondsBetween(TimeSignal from, TimeSignal to, ReductionConstants constants)
    {
        double TaiMinusUtc(TimeSignal signal) =>
            constants.Sky.Earth.LeapSeconds.TaiMinusUtc(new UtcInstant((int)Math.Floor(signal.Day), 0));

        return TimeScale.Named(from.Keeps).FollowsUtc ? Math.Round(TaiMinusUtc(to) - TaiMinusUtc(from)) : 0;
    }

    /// <summary>The rate is best taken over as long a time as the correction may be carried.</summary>
    private List<JournalEntry> WithEntryForRate(JournalEntry nearest, List<JournalEntry> usable)
    {
        double DaysApart(JournalEntry entry) => Math.Abs(entry.Signal.Day - nearest.Signal.Day);

        var forRate = usable
            .Where(entry => DaysApart(entry) is >= ShortestRateDays and <= InterpolationDays)
            .Where(entry => IsUnbroken(entry.Signal, nearest.Signal))
            .MinBy(entry => Math.Abs(DaysApart(entry) - ExtrapolationDays));
        List<JournalEntry> chosen = forRate is null ? [nearest] : [nearest, forRate];
        return [.. chosen.OrderBy(entry => entry.Signal.Day)];
    }

    private double? DailyRate(int index, ReductionConstants constants)
    {
        var to = Entries[index].Signal;
        for (var earlier = index - 1; earlier >= 0 && IsUnbroken(Entries[earlier].Signal, to); earlier--)
        {
            var from = Entries[earlier].Signal;
            if (to.Day - from.Day >= ShortestRateDays)
            {
                var seconds = to.CorrectionSeconds - from.CorrectionSeconds + LeapSecondsBetween(from, to, constants);
                return seconds / (to.Day - from.Day);
            }
        }

        return null;
    }

    private bool IsResetBetween(double aDay, double bDay) =>
        resetDays.Any(day => day > Math.Min(aDay, bDay) && day <= Math.Max(aDay, bDay));
}
