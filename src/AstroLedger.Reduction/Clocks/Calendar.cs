namespace AstroLedger.Reduction;

/// <summary>Modified Julian dates as the dates and instants of results.</summary>
public static class Calendar
{
    private static readonly DateTimeOffset Origin = new(1858, 11, 17, 0, 0, 0, TimeSpan.Zero);

    public static DateOnly Date(double day) => DateOnly.FromDateTime(Origin.AddDays(Math.Floor(day)).DateTime);

    internal static DateTimeOffset ToTheSecond(double day) => Origin.AddSeconds(Math.Round(day * Days.Seconds));

    internal static Period ToTheMinute(DaySpan days) =>
        new(Origin.AddMinutes(Math.Round(days.First * 1440)), Origin.AddMinutes(Math.Round(days.Last * 1440)));

    /// <summary>A night runs from local noon to noon, and bears the date on which it began.</summary>
    public static DateOnly Night(double day, Angle longitude) => Date(day + longitude / Turn - 0.5);
}
