using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Clocks;

/// <summary>One row of <c>[time signals]</c>, with its clock reading placed on a day.</summary>
internal sealed record PlacedSignal(Row Row, ClockTime Reading, double CorrectionSeconds);

/// <summary>
/// Dates the time signals that are booked without a date. The header's date is that of the first sight, so they go on
/// the days that put them nearest to the sights.
/// </summary>
internal static class SignalDates
{
    /// <summary>Signals are read to a tenth of a second at best, so a smaller misfit decides nothing.</summary>
    private const double LeastMisfitSeconds = 0.1;

    /// <summary>Midway between the earliest and the latest sight, in the seconds of <see cref="ClockTime"/>.</summary>
    /// <returns>Null if no sight is timed.</returns>
    public static double? MiddleOfSights(FieldBook book, TimeScale scale)
    {
        var dater = new ClockDater(book, scale);
        var stopwatchStart = book.Get(Fields.StopwatchStart);
        var readings = new List<(double Seconds, bool IsRejected)>();
        foreach (var row in book.RowsIn(Table.Sights))
        {
            dater.TakeDateFrom(row);
            stopwatchStart = row.Get(Fields.StopwatchStart) ?? stopwatchStart;
            if ((row.Get(Fields.Clock) ?? AfterStart(stopwatchStart, row.Get(Fields.Stopwatch))) is { } reading)
            {
                readings.Add((dater.Place(reading, row).Seconds, row.VerdictInForce() == Verdict.Rejected));
            }
        }

        // A rejected reading may be hours out, so it counts only where there is no other.
        var trusted = readings.Exists(reading => !reading.IsRejected)
            ? readings.FindAll(reading => !reading.IsRejected)
            : readings;
        return trusted.Count == 0
            ? null
            : (trusted.Min(reading => reading.Seconds) + trusted.Max(reading => reading.Seconds)) / 2;
    }

    /// <summary>
    /// Moves signals by whole turns of the dial. They keep the order in which they were booked where that puts them
    /// around the sights. Otherwise, or where their corrections speak against that order, each goes by itself.
    /// </summary>
    /// <param name="inOrder">Placed one after another, as sights are.</param>
    public static List<PlacedSignal> AroundSights(List<PlacedSignal> inOrder, double middleSeconds, double dialSeconds)
    {
        var eachNearest =
            inOrder.ConvertAll(signal => signal with { Reading = signal.Reading.Near(middleSeconds, dialSeconds) });

        var fewestTurns = Math.Ceiling((middleSeconds - inOrder.Max(signal => signal.Reading.Seconds)) / dialSeconds);
        var mostTurns = Math.Floor((middleSeconds - inOrder.Min(signal => signal.Reading.Seconds)) / dialSeconds);
        if (fewestTurns > mostTurns)
        {
            return eachNearest;
        }

        var shiftSeconds = Math.Clamp(0, fewestTurns, mostTurns) * dialSeconds;
        var around = inOrder.ConvertAll(signal => signal with { Reading = signal.Reading.Plus(shiftSeconds) });
        return Misfit(around) > 2 * Misfit(eachNearest) + LeastMisfitSeconds ? eachNearest : around;
    }

    private static ClockReading? AfterStart(ClockReading? start, double? elapsedSeconds)
    {
        var ticks = start?.Ticks + (long?)(elapsedSeconds * TimeSpan.TicksPerSecond) + TimeSpan.TicksPerDay;
        return ticks is null ? null : new ClockReading(ticks.Value % TimeSpan.TicksPerDay);
    }

    /// <summary>How far, in seconds, a correction strays from the steady rate between the first and the last.</summary>
    private static double Misfit(List<PlacedSignal> signals)
    {
        var inUse = signals.FindAll(signal => signal.Row.Verdict != Verdict.Rejected);
        if (inUse.MinBy(signal => signal.Reading.Seconds) is not { } first)
        {
            return 0;
        }

        var last = inUse.MaxBy(signal => signal.Reading.Seconds)!;
        double Elapsed(PlacedSignal signal) => signal.Reading.Seconds - first.Reading.Seconds;
        double Change(PlacedSignal signal) => signal.CorrectionSeconds - first.CorrectionSeconds;

        var rate = Elapsed(last) > 0 ? Change(last) / Elapsed(last) : 0;
        return inUse.Max(signal => Math.Abs(Change(signal) - rate * Elapsed(signal)));
    }
}
