namespace AstroLedger.Pages.Charts;

/// <summary>A range of values with round ticks. A place on it is a percentage, so a chart stretches and its text does not.</summary>
public sealed record Axis(double Least, double Most, IReadOnlyList<(double Value, string Label)> Ticks)
{
    private const double Day = Sky.Days.Seconds;
    private const double Year = 365.2425 * Day;

    private static readonly double[] TimeSteps =
        [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, Day, 2 * Day, 7 * Day, 14 * Day, 30 * Day];

    /// <param name="leastSpan">Keeps values that hardly differ from looking as if they did.</param>
    public static Axis Linear(IEnumerable<double> values, double leastSpan = 0.01, int ticks = 5)
    {
        var (least, most) = Span(values, leastSpan);
        var step = RoundStep((most - least) / ticks);
        var (first, last) = (Math.Floor(least / step), Math.Ceiling(most / step));
        var decimals = Math.Max(0, (int)-Math.Floor(Math.Log10(step) + 1e-9));
        string Label(double value) => (value + 0.0).ToString($"F{decimals}").Replace('-', '−');
        return new(first * step, last * step, [.. Multiples(first, last, step).Select(value => (value, Label(value)))]);
    }

    /// <summary>For seconds since 1970, in UT.</summary>
    public static Axis Time(IEnumerable<double> seconds)
    {
        var (least, most) = Span(seconds, 60);
        (least, most) = (least - (most - least) * 0.04, most + (most - least) * 0.04);
        var rough = (most - least) / 3.5;
        var step = TimeSteps.FirstOrDefault(step => step >= rough);
        var format = step switch
        {
            0 => rough > Year / 2 ? "yyyy" : "yyyy-MM",
            < 60 => "HH:mm:ss",
            < Day => most - least > Day ? "d MMM HH:mm" : "HH:mm",
            _ => "d MMM yyyy",
        };
        var ticks = step > 0 ? Multiples(Math.Ceiling(least / step), Math.Floor(most / step), step) : Months(least, most, rough);
        return new(least, most, [.. ticks.Select(at => (at, DateTime.UnixEpoch.AddSeconds(at).ToString(format)))]);
    }

    /// <summary>For things that are numbered from 1.</summary>
    public static Axis Count(int count)
    {
        var step = Math.Max(1, RoundStep(count / 8.0));
        return new(0.5, count + 0.5, [.. Multiples(1, Math.Floor(count / step), step).Select(value => (value, $"{value}"))]);
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is not below a value.</summary>
    public static double RoundStep(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    public static double SecondsOf(DateTimeOffset at) => (at - DateTimeOffset.UnixEpoch).TotalSeconds;

    public static double SecondsOf(double modifiedJulianDate) => (modifiedJulianDate - 40_587) * Day;

    public string Across(double value) => $"{100 * (value - Least) / (Most - Least):0.##}%";

    public string Up(double value) => $"{100 * (Most - value) / (Most - Least):0.##}%";

    public string Length(double difference) => $"{100 * Math.Abs(difference) / (Most - Least):0.##}%";

    public bool Holds(double value) => value >= Least && value <= Most;

    private static (double Least, double Most) Span(IEnumerable<double> values, double leastSpan)
    {
        var all = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        var spare = Math.Max(0, leastSpan - (all.Max() - all.Min())) / 2;
        return (all.Min() - spare, all.Max() + spare);
    }

    private static IEnumerable<double> Multiples(double first, double last, double step) =>
        Enumerable.Range(0, Math.Max(0, (int)(last - first) + 1)).Select(at => (first + at) * step);

    private static IEnumerable<double> Months(double least, double most, double rough)
    {
        var step = rough > Year / 2 ? 12 * (int)Math.Max(1, RoundStep(rough / Year)) : rough > Year / 4 ? 6 : rough > Year / 6 ? 3 : 2;
        var (from, to) = (DateTime.UnixEpoch.AddSeconds(least).Year, DateTime.UnixEpoch.AddSeconds(most).Year);
        return Enumerable.Range(12 * from, 12 * (to - from + 1)).Where(month => month % step == 0)
            .Select(month => SecondsOf(new DateTimeOffset(month / 12, month % 12 + 1, 1, 0, 0, 0, TimeSpan.Zero)))
            .Where(at => at >= least && at <= most);
    }
}
