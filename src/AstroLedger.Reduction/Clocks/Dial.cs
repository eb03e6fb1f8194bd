using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>Gives each of a run of clock readings its date.</summary>
internal sealed class Dial(FieldBook book, TimeScale scale)
{
    private const double HalfDay = Days.Seconds / 2;
    private readonly Angle longitude = book.GreenwichLongitude(Fields.Longitude) ?? Zero;
    private readonly double? shipTime = book.Get(Fields.ShipTime);
    private (WrittenDate Date, int Line)? pending = book.Find(Fields.Date) is { } line ? (Fields.Date.Value(line.Value), line.Line) : null;
    private double? dayStart;
    private (double Placed, double Dial)? previous;

    /// <summary>The modified Julian date at which the day now in force began; null in a book with no date.</summary>
    public double? DayStart => pending is var (date, line) ? Day(book, date, line) + (book.Get(Fields.DayStartsHour) ?? 0) / 24.0 : dayStart;

    /// <summary>The modified Julian date of a day of the book's calendar.</summary>
    public static int Day(FieldBook book, WrittenDate date, int line)
    {
        var calendar = book.Get(Fields.IsJulian) == true ? CalendarSystem.Julian : CalendarSystem.Iso;
        return date.Year < 9000 && date.Day <= calendar.GetDaysInMonth(date.Year, date.Month)
            ? Days.Of(new LocalDate(date.Year, date.Month, date.Day, calendar))
            : throw new BookException(line, $"there was no {date} in the {(calendar == CalendarSystem.Iso ? "Gregorian" : "Julian")} calendar.");
    }

    /// <summary>Takes up the date of a row that has one.</summary>
    public void Notice(Row row) => pending = row.Get(Fields.Date) is { } date ? (date, row.Line) : pending;

    /// <summary>The date advances when a reading is more than 12 hours less than the one before.</summary>
    public ClockTime Place(ClockReading reading, int line)
    {
        var time = pending is null && previous is var (before, dialBefore) ? After(before, dialBefore, reading) : OnTheDate(reading, line);
        previous = (time.Seconds, reading.Seconds);
        return time;
    }

    private ClockTime After(double before, double dialBefore, ClockReading reading)
    {
        // A book with ship's time may have a dial of 12 hours, which comes round twice a day.
        var turn = shipTime is not null && dialBefore < HalfDay + 3600 && reading.Seconds < HalfDay + 3600 ? HalfDay : Days.Seconds;
        var step = reading.Seconds - dialBefore;
        return new ClockTime(before + step + (step < -turn / 2 ? turn : 0), reading.InLeapSecond);
    }

    private ClockTime OnTheDate(ClockReading reading, int line)
    {
        dayStart = DayStart ?? throw new BookException(line, "the book has no date. Add a header line such as date,1984-06-08.");
        pending = null;
        var time = scale.Place(dayStart.Value, reading, longitude);
        if (previous is not null || shipTime is not { } ship)
        {
            return time;
        }

        var dialAheadOfUtc = time.Seconds - scale.RoughDay(time, longitude) * Days.Seconds - (book.Get(Fields.ClockCorrection) ?? 0);
        return time.Near(dayStart.Value * Days.Seconds + ship + dialAheadOfUtc, HalfDay);
    }
}
