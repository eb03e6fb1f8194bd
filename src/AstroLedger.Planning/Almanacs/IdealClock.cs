using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;
using NodaTime;

namespace AstroLedger.Planning.Almanacs;

/// <summary>What a clock shows, with the date that a field book would give it.</summary>
public sealed record ShownTime(string Date, string Clock)
{
    public override string ToString() => $"{Date} {Clock}";
}

/// <summary>
/// A clock without error that keeps one of a field book's time scales. A reduction turns a clock reading into an
/// instant; this clock finds the reading of an instant by inverting that same conversion.
/// </summary>
/// <param name="keeps">The time scale, as a field book names it.</param>
internal sealed class IdealClock(string keeps, Angle longitude, SkyModel sky)
{
    public const string UtcScale = "UTC";

    /// <summary>A first estimate is within minutes, and each refinement gains over three digits.</summary>
    private const int Refinements = 2;

    /// <summary>The long baseline over which a time scale's mean rate is measured.</summary>
    private const double RateBaselineDays = 1e4;

    private readonly TimeScale scale = TimeScale.Named(keeps);

    public string Keeps => scale.Name;

    /// <summary>A sidereal clock has no dates of its own, and takes those of local mean time.</summary>
    private TimeScale DateScale => scale is SiderealTime ? TimeScale.Named("local mean") : scale;

    public static IdealClock KeepingUtc(SkyModel sky) => new(UtcScale, Zero, sky);

    /// <summary>
    /// A clock that stays at the offset which its legal zone has at noon of a date. Nobody resets a chronometer for
    /// summer time in the middle of a night's work.
    /// </summary>
    public IdealClock WithOffsetFixedAt(LocalDate date) =>
        WithFixedOffset(zone => zone.AtLeniently(date.At(NodaTime.LocalTime.Noon)).Offset);

    public IdealClock WithOffsetFixedAt(DateTime utc) =>
        WithFixedOffset(zone => zone.GetUtcOffset(Instant.FromDateTimeUtc(utc)));

    public Ut1Instant StartOf(LocalDate date)
    {
        var day = Days.FromDate(date);
        return NamingDateInRefusal(day, () => DateScale.MomentOf(new(day * Days.Seconds), longitude, sky)).Ut1;
    }

    public Moment MomentOf(LocalDate date, ClockReading reading)
    {
        var day = Days.FromDate(date);
        return NamingDateInRefusal(day, () => scale.MomentOf(scale.Place(day, reading, longitude), longitude, sky));
    }

    public Moment MomentOf(UtcInstant utc) => NamingDateInRefusal(utc.Day, () => sky.At(utc));

    public Moment MomentOf(Ut1Instant when) => NamingDateInRefusal(when.ModifiedJulianDate, () => sky.At(when));

    public double SecondsOfDay(Ut1Instant when) => WithinDay(ReadingSeconds(scale, when));

    public ShownTime Show(Ut1Instant when, int decimals = 0)
    {
        var day = Math.Round(ReadingSeconds(DateScale, when), decimals) / Days.Seconds;
        return new ShownTime(Days.Text(day), Format(ReadingSeconds(scale, when), decimals));
    }

    /// <summary>The reading without the short-period terms. For a sidereal clock, that is mean sidereal time.</summary>
    public string ShowMean(Ut1Instant when, int decimals) => Format(MeanReadingSeconds(scale, when), decimals);

    /// <summary>UTC, to the nearest second.</summary>
    public DateTime Utc(Ut1Instant when)
    {
        var seconds = (long)Math.Round(ReadingSeconds(TimeScale.Utc, when));
        return Days.Date(0).AtMidnight().PlusSeconds(seconds).InUtc().ToDateTimeUtc();
    }

    /// <summary>The nearest instant at which this clock shows a multiple of a step.</summary>
    public Ut1Instant Round(Ut1Instant when, double stepSeconds) =>
        when.Plus(-Math.IEEERemainder(ReadingSeconds(scale, when), stepSeconds));

    private static double WithinDay(double seconds) => seconds - Days.Seconds * Math.Floor(seconds / Days.Seconds);

    private static string Format(double seconds, int decimals)
    {
        var width = decimals == 0 ? "00:00:00".Length : "00:00:00.".Length + decimals;
        return ClockText.Reading(WithinDay(Math.Round(seconds, decimals)), decimals).PadLeft(width, '0');
    }

    /// <summary>The sky refuses a time in words that continue a sentence, which this begins.</summary>
    private static Moment NamingDateInRefusal(double day, Func<Moment> findMoment)
    {
        try
        {
            return findMoment();
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException($"The time on {Days.Text(day)} {refusal.Message}.");
        }
    }

    private IdealClock WithFixedOffset(Func<DateTimeZone, Offset> findOffset)
    {
        if (scale is not CivilTime)
        {
            return this;
        }

        var minutes = (int)Math.Round(findOffset(DateTimeZoneProviders.Tzdb[Keeps]).Seconds / 60.0);
        return new IdealClock(TimeScale.OffsetName(minutes * 60), longitude, sky);
    }

    /// <summary>The reading by the scale's mean rate, in seconds from its own origin.</summary>
    private double MeanReadingSeconds(TimeScale timeScale, Ut1Instant when)
    {
        var originDay = timeScale.RoughDay(default, longitude);
        var baselineEndDay = timeScale.RoughDay(new(RateBaselineDays * Days.Seconds), longitude);
        return (when.ModifiedJulianDate - originDay) / (baselineEndDay - originDay) * RateBaselineDays * Days.Seconds;
    }

    /// <summary>The exact reading, in seconds from the scale's own origin.</summary>
    private double ReadingSeconds(TimeScale timeScale, Ut1Instant when)
    {
        var seconds = MeanReadingSeconds(timeScale, when);
        for (var i = 0; i < Refinements; i++)
        {
            var reached = NamingDateInRefusal(
                when.ModifiedJulianDate, () => timeScale.MomentOf(new(seconds), longitude, sky));
            seconds += when.SecondsSince(reached.Ut1);
        }

        return seconds;
    }
}
