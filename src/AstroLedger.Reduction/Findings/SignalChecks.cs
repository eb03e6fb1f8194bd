using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Reduction.TimeScales;

namespace AstroLedger.Reduction.Findings;

/// <summary>Checks a session's own time signals against each other and against its sights.</summary>
internal static class SignalChecks
{
    /// <summary>No sound timepiece gains or loses so much: a poor wrist watch is out by a minute a day.</summary>
    private const double MaxSecondsPerHour = 10;

    /// <summary>A rate above this is worth a note, although it is allowed for.</summary>
    private const double NotableSecondsPerHour = 1;

    /// <summary>A smaller change over the whole session may be the error of reading, however great its rate.</summary>
    private const double MinChangeSeconds = 2;

    /// <summary>A signal is read to half a second, and a leap second may lie between two.</summary>
    private const double SignalToleranceSeconds = 0.7;

    /// <summary>How far a sound clock strays from one steady rate: half a second a day.</summary>
    private const double StraySecondsPerHour = 0.5 / 24;

    /// <summary>So large a misfit is a misreading, and deserves a warning whatever the method.</summary>
    private const double GrossSeconds = 20;

    /// <summary>With fewer signals than this, any of them may be the one that is off the line.</summary>
    private const int MinToTellWhich = 4;

    /// <summary>Half the four hours that the manuals allow between signals, and a quarter of an hour's grace.</summary>
    private const double MaxHoursToSignal = 2.25;

    private const int MaxSightsNamed = 3;

    /// <summary>The signals should lie on one straight line, of a believable slope.</summary>
    public static IEnumerable<Finding> CheckRate(IReadOnlyList<TimeSignal> signals, bool clockMatters)
    {
        if (signals.Count == 0)
        {
            yield break;
        }

        // Signals that only repeat one comparison give no rate, so the line through them is level.
        var spanSeconds = signals[^1].Reading - signals[0].Reading;
        double Hour(TimeSignal signal) =>
            spanSeconds > SessionClock.RepeatSeconds ? (signal.Reading - signals[0].Reading) / 3600 : 0;
        var line = StraightLine.Fit(signals, Hour, signal => signal.CorrectionSeconds);
        double SecondsOffLine(TimeSignal signal) => Math.Abs(signal.CorrectionSeconds - line.At(Hour(signal)));

        var worst = signals.MaxBy(SecondsOffLine)!;
        var offSeconds = SecondsOffLine(worst);
        var hours = spanSeconds / 3600;
        var secondsPerHour = Math.Abs(line.Slope);
        var strays = offSeconds > SignalToleranceSeconds + StraySecondsPerHour * hours;
        var races = secondsPerHour > MaxSecondsPerHour && secondsPerHour * hours > MinChangeSeconds;
        var change = $"clock's correction changes by {line.Slope:+0.0;-0.0} s an hour";
        if (strays || races)
        {
            var isOffLine = offSeconds > SignalToleranceSeconds;
            var suspects = isOffLine && signals.Count >= MinToTellWhich ? [worst] : signals;
            var message = isOffLine
                ? $"The time signals do not fit one steady rate: one is {offSeconds:0.0} s off. "
                    + "It is misread, or the clock is erratic."
                : $"By these signals the {change}. One of them is probably misread.";
            var isGross = Math.Max(offSeconds, secondsPerHour) > GrossSeconds;
            yield return Finding.WarningIf(
                clockMatters || isGross, "erratic-clock", suspects.Select(signal => signal.Line).Order(), message);
        }
        else if (secondsPerHour > NotableSecondsPerHour)
        {
            yield return Finding.Note("clock-rate", [], $"The {change}. That is allowed for.");
        }
    }

    /// <summary>Each sight should be near in time to a signal.</summary>
    /// <param name="timed">The sights in use that have a clock reading.</param>
    public static IEnumerable<Finding> CheckNearness(
        Observations observations, List<ReducedSight> timed, bool clockMatters)
    {
        if (observations.Signals.Count == 0)
        {
            yield break;
        }

        double HoursToSignal(ReducedSight used) =>
            used.Pointings.Max(pointing => SecondsToNearest(observations.Signals, pointing.Sight.Time!.Value)) / 3600;

        var far = timed.FindAll(used => HoursToSignal(used) > MaxHoursToSignal);
        if (far.Count > 0)
        {
            yield return Finding.WarningIf(
                clockMatters && observations.Limits.SmallErrorsMatter,
                "signals-far",
                far.Take(MaxSightsNamed).SortedLines(),
                $"The nearest time signal is {far.Max(HoursToSignal):0.0} hours from a sight. "
                + "Signals should be at most 4 hours apart.");
        }
    }

    private static double SecondsToNearest(IReadOnlyList<TimeSignal> signals, ClockTime time)
    {
        var next = signals.CountBelow(signal => signal.Reading, time.Seconds);
        var before = signals[Math.Max(next - 1, 0)];
        var after = signals[Math.Min(next, signals.Count - 1)];
        return Math.Min(Math.Abs(before.Reading - time.Seconds), Math.Abs(after.Reading - time.Seconds));
    }
}
