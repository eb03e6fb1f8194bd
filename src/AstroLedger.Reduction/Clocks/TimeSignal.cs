using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Clocks;

/// <summary>One comparison of a clock with a time signal.</summary>
/// <param name="Keeps">The name of the scale that both times are in.</param>
/// <param name="Day">When it was, as a modified Julian date at Greenwich.</param>
/// <param name="Reading">What the clock showed, in the seconds of <see cref="ClockTime"/>.</param>
/// <param name="CorrectionSeconds">The true time less the reading.</param>
public sealed record TimeSignal(int Line, string Keeps, double Day, double Reading, double CorrectionSeconds)
{
    /// <summary>Reads the rows of a book's <c>[time signals]</c> that are not rejected, in order of time.</summary>
    public static IReadOnlyList<TimeSignal> ReadAll(FieldBook book) => ReadAll(book, book.ClockScale());

    internal static IReadOnlyList<TimeSignal> ReadAll(FieldBook book, TimeScale scale)
    {
        var longitude = book.GreenwichLongitude(Fields.Longitude) ?? Zero;
        var dater = new ClockDater(book, scale);
        var signals = new List<TimeSignal>();
        double? shiftSeconds = null;
        foreach (var row in book.RowsIn(Table.TimeSignals))
        {
            var clock = Require(row, Fields.Clock);
            var trueTime = Require(row, Fields.Signal);
            dater.TakeDateFrom(row);
            var placed = dater.Place(clock, row);
            shiftSeconds = row.Has(Fields.Date) ? 0 : shiftSeconds ?? ShiftToFirstSight(book, scale, placed);

            var reading = placed.Plus(shiftSeconds.Value);
            var correctionSeconds = Math.IEEERemainder(trueTime.Seconds - clock.Seconds, book.DialSeconds());
            var day = scale.RoughDay(reading.Plus(correctionSeconds), longitude);
            if (row.Verdict != Verdict.Rejected)
            {
                signals.Add(new TimeSignal(row.Line, scale.Name, day, reading.Seconds, correctionSeconds));
            }
        }

        return [.. signals.OrderBy(signal => signal.Reading)];
    }

    private static ClockReading Require(Row row, Field<ClockReading> column) =>
        row.Get(column) ?? throw BookException.Missing(
            row.Line, column, "a time signal needs both the clock's reading and the signal's time.");

    /// <summary>
    /// A sidereal reading does not show which side of midnight it is on, so an undated first signal is moved, by whole
    /// sidereal days, to within 12 hours of the first sight.
    /// </summary>
    private static double ShiftToFirstSight(FieldBook book, TimeScale scale, ClockTime firstSignal)
    {
        var firstSight = scale is SiderealTime
            ? book.RowsIn(Table.Sights).FirstOrDefault(row => row.Has(Fields.Clock))
            : null;
        if (firstSight is null)
        {
            return 0;
        }

        var sightTime = new ClockDater(book, scale).Place(firstSight.Get(Fields.Clock)!.Value, firstSight);
        return firstSignal.Near(sightTime.Seconds).Seconds - firstSignal.Seconds;
    }
}
