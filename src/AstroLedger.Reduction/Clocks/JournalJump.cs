using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Clocks;

/// <summary>
/// Two successive signals of a journal whose corrections differ by more than the chronometer's rate explains. One is
/// misread, or the hands were moved between them.
/// </summary>
/// <param name="Seconds">The part of the change that the rate does not explain.</param>
public sealed record JournalJump(JournalEntry From, JournalEntry To, double Seconds)
{
    /// <summary>What two signals may differ by in any case, through a leap second or a poor reading.</summary>
    private const double SlackSeconds = 5;

    /// <summary>A poor watch may stray this fast from its usual rate for some hours.</summary>
    private const double BriefSecondsPerDay = 120;

    /// <summary>What such brief straying may add up to.</summary>
    private const double BriefSeconds = 15;

    /// <summary>How far the rate of a sound timepiece changes from day to day.</summary>
    private const double RateChangeSecondsPerDay = 3;

    /// <summary>The greatest rate that is believed on the word of two signals alone.</summary>
    private const double UnconfirmedSecondsPerDay = 25;

    /// <summary>The greatest such rate where it amounts to whole minutes, as a misread minute does.</summary>
    private const double WholeMinuteSecondsPerDay = 10;

    /// <summary>The usual rate is taken from so many intervals on each side.</summary>
    private const int IntervalsEachSide = 2;

    /// <summary>The two signals and their corrections, as a sentence.</summary>
    public string Describe() =>
        $"The signal of {Days.TextWithTime(To.Signal.Day)} UT gives the correction "
        + $"{ClockText.Duration(To.Signal.CorrectionSeconds)}, and that of {Days.TextWithTime(From.Signal.Day)} UT "
        + $"gives {ClockText.Duration(From.Signal.CorrectionSeconds)}: "
        + $"{Math.Abs(Seconds):0} s more than the chronometer's rate explains.";

    internal bool Involves(JournalEntry entry) => entry == From || entry == To;

    /// <param name="entries">In order of time, in one scale, and with no reset among them.</param>
    internal static List<JournalJump> FindAll(List<JournalEntry> entries)
    {
        var intervals = entries.Zip(entries.Skip(1), (from, to) => new Interval(from, to)).ToList();
        var longIntervals = intervals.FindAll(interval => interval.Days >= Journal.ShortestRateDays);
        var jumps = new List<JournalJump>();
        foreach (var interval in intervals)
        {
            var position = longIntervals.CountBelow(other => other.From.Signal.Day, interval.From.Signal.Day);
            var first = Math.Max(0, position - IntervalsEachSide);
            var nearby = longIntervals.Take(first..(position + IntervalsEachSide + 1));
            var (secondsPerDay, doubtPerDay) = UsualRate([.. nearby]);

            var unexplainedSeconds = interval.ChangeSeconds - secondsPerDay * interval.Days;
            var straySeconds = Math.Min(BriefSecondsPerDay * interval.Days, BriefSeconds + doubtPerDay * interval.Days);
            var isLoneMinute = longIntervals.Count == 1
                && TimeSignal.IsWholeMinutes(interval.ChangeSeconds)
                && Math.Abs(interval.SecondsPerDay) > WholeMinuteSecondsPerDay;
            if (Math.Abs(unexplainedSeconds) > SlackSeconds + straySeconds || isLoneMinute)
            {
                jumps.Add(new JournalJump(interval.From, interval.To, unexplainedSeconds));
            }
        }

        return jumps;
    }

    /// <summary>
    /// The median, if a second interval bears it out. Otherwise the rate is taken as zero, with a doubt that a misread
    /// signal cannot enlarge.
    /// </summary>
    private static (double SecondsPerDay, double DoubtPerDay) UsualRate(List<Interval> intervals)
    {
        var rates = intervals.Select(interval => interval.SecondsPerDay).Order().ToList();
        if (rates.Count < 2)
        {
            return (0, UnconfirmedSecondsPerDay);
        }

        double[] middle = [rates[(rates.Count - 1) / 2], rates[rates.Count / 2]];
        var median = middle.MinBy(Math.Abs);
        var doubtPerDay = RateChangeSecondsPerDay + Math.Abs(median) / 10;
        if (rates.Count(rate => Math.Abs(rate - median) <= doubtPerDay) > 1)
        {
            return (median, doubtPerDay);
        }

        var overall = intervals.Sum(interval => interval.ChangeSeconds) / intervals.Sum(interval => interval.Days);
        return (0, RateChangeSecondsPerDay + 2 * Math.Min(rates.Min(Math.Abs), Math.Abs(overall)));
    }

    private sealed record Interval(JournalEntry From, JournalEntry To)
    {
        public double Days => To.Signal.Day - From.Signal.Day;

        public double ChangeSeconds => To.Signal.CorrectionSeconds - From.Signal.CorrectionSeconds;

        public double SecondsPerDay => ChangeSeconds / Days;
    }
}
