using NodaTime;

namespace AstroLedger.Reduction;

/// <summary>What a clock shows, with the date that a field book would give it.</summary>
public sealed record ShownTime(string Date, string Clock)
{
    public override string ToString() => $"{Date} {Clock}";
}

/// <summary>A faultless clock in one of a field book's time scales. It is read by inverting the way in which a book is reduced.</summary>
internal sealed class Timepiece(string keeps, Angle longitude, SkyModel sky)
{
    private readonly TimeScale scale = TimeScale.Named(keeps);

    public string Keeps => scale.Name;

    /// <summary>A sidereal clock has no dates of its own, and borrows those of local mean time.</summary>
    private TimeScale Calendar => scale is SiderealTime ? TimeScale.Named("local mean") : scale;

    /// <summary>Nobody resets a chronometer for summer time in the middle of a night's work.</summary>
    public Timepiece HeldAt(LocalDate date) => HeldAt(zone => zone.AtLeniently(date.At(NodaTime.LocalTime.Noon)).Offset);

    public Timepiece HeldAt(DateTime utc) => HeldAt(zone => zone.GetUtcOffset(Instant.FromDateTimeUtc(utc)));

    public Ut1Instant StartOf(LocalDate date) =>
        Within(Days.Of(date), () => Calendar.MomentOf(new(Days.Of(date) * Days.Seconds), longitude, sky)).Ut1;

    public Moment MomentOf(LocalDate date, ClockReading reading) =>
        Within(Days.Of(date), () => scale.MomentOf(scale.Place(Days.Of(date), reading, longitude), longitude, sky));

    public Moment MomentOf(UtcInstant utc) => Within(utc.Day, () => sky.At(utc));

    public Moment MomentOf(Ut1Instant when) => Within(when.ModifiedJulianDate, () => sky.At(when));

    public double SecondsOfDay(Ut1Instant when) => OfDay(Read(scale, when));

    /// <summary>Without the short-period terms: for a sidereal clock, mean sidereal time.</summary>
    public string ShowMean(Ut1Instant when, int decimals) => Dial(Roughly(scale, when), decimals);

    public ShownTime Show(Ut1Instant when, int decimals = 0) =>
        new(Days.Text(Math.Round(Read(Calendar, when), decimals) / Days.Seconds), Dial(Read(scale, when), decimals));

    /// <summary>To the nearest second.</summary>
    public DateTime Utc(Ut1Instant when) =>
        Days.Date(0).AtMidnight().PlusSeconds((long)Math.Round(Read(TimeScale.Utc, when))).InUtc().ToDateTimeUtc();

    /// <summary>The nearest instant at which this clock shows a multiple of some seconds.</summary>
    public Ut1Instant Round(Ut1Instant when, double seconds) => when.Plus(-Math.IEEERemainder(Read(scale, when), seconds));

    private static double OfDay(double seconds) => seconds - Days.Seconds * Math.Floor(seconds / Days.Seconds);

    private static string Dial(double seconds, int decimals) =>
        ClockText.Reading(OfDay(Math.Round(seconds, decimals)), decimals).PadLeft(decimals == 0 ? 8 : 9 + decimals, '0');

    private static Moment Within(double day, Func<Moment> moment)
    {
        try
        {
            return moment();
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"The time on {Days.Text(day)} {refusal.Message}.");
        }
    }

    private Timepiece HeldAt(Func<DateTimeZone, Offset> offset) => scale is CivilTime
        ? new(TimeScale.OffsetName((int)Math.Round(offset(DateTimeZoneProviders.Tzdb[Keeps]).Seconds / 60.0) * 60), longitude, sky)
        : this;

    private double Roughly(TimeScale of, Ut1Instant when)
    {
        var (origin, day) = (of.RoughDay(default, longitude), of.RoughDay(new(1e4 * Days.Seconds), longitude));
        return (when.ModifiedJulianDate - origin) / (day - origin) * 1e4 * Days.Seconds;
    }

    private double Read(TimeScale of, Ut1Instant when)
    {
        var seconds = Roughly(of, when);
        for (var round = 0; round < 2; round++)
        {
            seconds += new Stretch(Within(when.ModifiedJulianDate, () => of.MomentOf(new(seconds), longitude, sky)).Ut1, when).Seconds;
        }

        return seconds;
    }
}
