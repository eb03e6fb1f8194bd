namespace AstroLedger.Pages.Charts;

/// <summary>Makes axes of time. Their values are seconds since 1970, in UT.</summary>
internal static class TimeAxis
{
    private const double Minute = 60;
    private const double Hour = 60 * Minute;
    private const double Day = 24 * Hour;
    private const double Year = 365.2425 * Day;
    private const int MonthsInYear = 12;
    private const double MjdOf1970 = 40_587;

    /// <summary>The share of the span that is left free at each end.</summary>
    private const double Margin = 0.04;

    /// <summary>Labels of time are long, so few of them fit.</summary>
    private const double MostTicks = 3.5;

    /// <summary>The steps of fixed length. Longer ones follow the calendar.</summary>
    private static readonly double[] Steps =
    [
        1, 5, 15, 30,
        Minute, 2 * Minute, 5 * Minute, 10 * Minute, 15 * Minute, 30 * Minute,
        Hour, 2 * Hour, 3 * Hour, 6 * Hour, 12 * Hour,
        Day, 2 * Day, 7 * Day, 14 * Day, 30 * Day,
    ];

    public static double Seconds(DateTimeOffset instant) => (instant - DateTimeOffset.UnixEpoch).TotalSeconds;

    public static double SecondsFromMjd(double modifiedJulianDate) => (modifiedJulianDate - MjdOf1970) * Day;

    public static Axis Covering(IEnumerable<double> seconds)
    {
        var (earliest, latest) = Axis.Extent(seconds, minSpan: Minute);
        var margin = (latest - earliest) * Margin;
        var min = earliest - margin;
        var max = latest + margin;
        var roughStep = (max - min) / MostTicks;
        var ticks = roughStep <= Steps[^1] ? EvenTicks(min, max, roughStep) : CalendarTicks(min, max, roughStep);
        return new Axis(min, max, [.. ticks]);
    }

    private static IEnumerable<Tick> EvenTicks(double min, double max, double roughStep)
    {
        var step = Steps.First(step => step >= roughStep);
        var format = step switch
        {
            < Minute => "HH:mm:ss",
            < Day when max - min > Day => "d MMM HH:mm",
            < Day => "HH:mm",
            _ => "d MMM yyyy",
        };
        return Axis.Multiples(Math.Ceiling(min / step), Math.Floor(max / step), step)
            .Select(seconds => new Tick(seconds, Instant(seconds).ToString(format)));
    }

    /// <summary>Ticks at the beginnings of months or of years.</summary>
    private static IEnumerable<Tick> CalendarTicks(double min, double max, double roughStep)
    {
        var stepMonths = roughStep switch
        {
            > Year / 2 => MonthsInYear * (int)Math.Max(1, Axis.RoundStep(roughStep / Year)),
            > Year / 4 => 6,
            > Year / 6 => 3,
            _ => 2,
        };
        var format = stepMonths >= MonthsInYear ? "yyyy" : "yyyy-MM";
        var firstYear = Instant(min).Year;
        var years = Instant(max).Year - firstYear + 1;
        return Enumerable.Range(MonthsInYear * firstYear, MonthsInYear * years)
            .Where(month => month % stepMonths == 0)
            .Select(month => new DateTime(month / MonthsInYear, month % MonthsInYear + 1, 1, 0, 0, 0, DateTimeKind.Utc))
            .Select(beginning => new Tick(Seconds(beginning), beginning.ToString(format)))
            .Where(tick => tick.Value >= min && tick.Value <= max);
    }

    private static DateTime Instant(double seconds) => DateTime.UnixEpoch.AddSeconds(seconds);
}
