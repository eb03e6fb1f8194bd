using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>Gives each of a run of clock readings its date.</summary>
internal sealed class Dial(FieldBook book, TimeScale scale)
{
    public const string NoDate = "the book has no date. Add a header line such as date,1984-06-08.";

    private const double HalfDay = Days.Seconds / 2;
    private readonly Angle longitude = book.GreenwichLongitude(Fields.Longitude) ?? Zero;
    private readonly double? shipTime = book.Get(Fields.ShipTime);
    private (WrittenDate Date, int Line)? pending = HeaderDate(book);
    private double? dayStart;
    private (double Placed, double Dial)? previous;
    private (double Placed, double Dial) sound;

    /// <summary>The modified Julian date at which the day now in force began; null in a book with no date.</summary>
    public double? DayStart => pending is var (date, line) ? StartOf(book, date, line) : dayStart;

    public static CalendarSystem CalendarOf(FieldBook book) =>
        book.Get(Fields.IsJulian) == true ? CalendarSystem.Julian : CalendarSystem.Iso;

    /// <summary>In seconds. A book with ship's time may have a dial of 12 hours, which comes round twice a day.</summary>
    public static double TurnOf(FieldBook book) => book.Find(Fields.ShipTime) is null ? Days.Seconds : HalfDay;

    /// <summary>The modified Julian date of a day of the book's calendar.</summary>
    public static int Day(FieldBook book, WrittenDate date, int line)
    {
        var calendar = CalendarOf(book);
        var name = calendar == CalendarSystem.Iso ? "Gregorian" : "Julian";
        return date.Year < 9000 && date.Day <= calendar.GetDaysInMonth(date.Year, date.Month)
            ? Days.Of(new LocalDate(date.Year, date.Month, date.Day, calendar))
            : throw new BookException(line, $"there was no {date} in the {name} calendar.");
    }

    /// <summary>When that day began, by the book's way of counting hours.</summary>
    public static double StartOf(FieldBook book, WrittenDate date, int line) =>
        Day(book, date, line) + (book.Get(Fields.DayStartsHour) ?? 0) / 24.0;

    /// <summary>Takes up the date of a row that has one.</summary>
    public void Notice(Row row) => pending = row.Get(Fields.Date) is { } date ? (date, row.Line) : pending;

    /// <summary>The date advances when a reading is more than 12 hours less than the one before.</summary>
    /// <remarks>A rejected reading may be hours out, so the date passes midnight by it only where the sound ones need that.</remarks>
    public ClockTime Place(ClockReading reading, Row row)
    {
        var isFirstOfDate = pending is not null || previous is null;
        var time = isFirstOfDate ? OnTheDate(reading, row) : After(previous!.Value, reading);
        if (!isFirstOfDate && sound != previous && After(sound, reading) is var direct && direct.Seconds >= sound.Placed)
        {
            time = direct;
        }

        previous = (time.Seconds, reading.Seconds);
        sound = isFirstOfDate || row.Judged() != Verdict.Rejected ? previous.Value : sound;
        return time;
    }

    private static (WrittenDate, int)? HeaderDate(FieldBook book) =>
        book.Find(Fields.Date) is { } line ? (Fields.Date.Value(line.Value), line.Line) : null;

    private ClockTime After((double Placed, double Dial) before, ClockReading reading)
    {
        var mayBeTwelveHours = Math.Max(before.Dial, reading.Seconds) < HalfDay + 3600;
        var turn = mayBeTwelveHours ? TurnOf(book) : Days.Seconds;
        var step = reading.Seconds - before.Dial;
        return new ClockTime(before.Placed + step + (step < -turn / 2 ? turn : 0), reading.InLeapSecond);
    }

    /// <summary>Near enough to tell the side of midnight: the row's own, the first signal's, or the header's.</summary>
    private double RoughCorrection(Row row) =>
        book.In(Table.TimeSignals).Prepend(row).Select(one => one.Get(Fields.Signal)?.Seconds - one.Get(Fields.Clock)?.Seconds)
            .FirstOrDefault(seconds => seconds is not null)
        ?? row.Get(Fields.ClockCorrection) ?? book.Get(Fields.ClockCorrection) ?? 0;

    private ClockTime OnTheDate(ClockReading reading, Row row)
    {
        dayStart = DayStart ?? throw new BookException(row.Line, NoDate);
        pending = null;
        var time = scale is SiderealTime sidereal
            ? sidereal.Place(dayStart.Value, reading, Math.IEEERemainder(RoughCorrection(row), Days.Seconds), longitude)
            : scale.Place(dayStart.Value, reading, longitude);
        if (previous is not null || shipTime is not { } ship)
        {
            return time;
        }

        var dialAheadOfUtc = time.Seconds - scale.RoughDay(time, longitude) * Days.Seconds - (book.Get(Fields.ClockCorrection) ?? 0);
        return time.Near(dayStart.Value * Days.Seconds + ship + dialAheadOfUtc, HalfDay);
    }
}
