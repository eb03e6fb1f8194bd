namespace AstroLedger.Reduction;

/// <summary>One comparison of a clock with a time signal.</summary>
/// <param name="Keeps">The name of the scale that both times are in.</param>
/// <param name="Day">When it was, as a modified Julian date at Greenwich.</param>
/// <param name="Reading">What the clock showed, in the seconds of <see cref="ClockTime"/>.</param>
/// <param name="CorrectionSeconds">The true time less the reading.</param>
public sealed record TimeSignal(int Line, string Keeps, double Day, double Reading, double CorrectionSeconds)
{
    /// <summary>The rows of a book's <c>[time signals]</c>, in order of time.</summary>
    public static IReadOnlyList<TimeSignal> Of(FieldBook book) => Of(book, TimeScale.Of(book));

    internal static IReadOnlyList<TimeSignal> Of(FieldBook book, TimeScale scale)
    {
        var longitude = book.GreenwichLongitude(Fields.Longitude) ?? Zero;
        var dial = new Dial(book, scale);
        var signals = new List<TimeSignal>();
        double? shift = null;
        foreach (var row in book.In(Table.TimeSignals))
        {
            if (row.Get(Fields.Clock) is not { } clock || row.Get(Fields.Signal) is not { } signal)
            {
                throw new BookException(row.Line, "a time signal needs both the clock's reading and the signal's time.");
            }

            dial.Notice(row);
            var reading = dial.Place(clock, row);
            shift = row.Has(Fields.Date) ? 0 : shift ?? SiderealShift(book, scale, reading);
            reading = reading.Plus(shift.Value);
            var correction = Math.IEEERemainder(signal.Seconds - clock.Seconds, Dial.TurnOf(book));
            var day = scale.RoughDay(reading.Plus(correction), longitude);
            if (row.Verdict != Verdict.Rejected)
            {
                signals.Add(new TimeSignal(row.Line, scale.Name, day, reading.Seconds, correction));
            }
        }

        return [.. signals.OrderBy(signal => signal.Reading)];
    }

    /// <summary>A sidereal reading does not show which side of midnight it is on, so the first signal goes with the first sight.</summary>
    private static double SiderealShift(FieldBook book, TimeScale scale, ClockTime firstSignal)
    {
        if (scale is not SiderealTime || book.In(Table.Sights).FirstOrDefault(row => row.Has(Fields.Clock)) is not { } sight)
        {
            return 0;
        }

        var firstSight = new Dial(book, scale).Place(sight.Get(Fields.Clock)!.Value, sight);
        return firstSignal.Near(firstSight.Seconds).Seconds - firstSignal.Seconds;
    }
}
