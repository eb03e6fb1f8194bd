using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Results;

/// <summary>Turns modified Julian dates into the dates and instants that results show.</summary>
public static class CalendarDates
{
    /// <summary>Modified Julian date 0.</summary>
    private static readonly DateTimeOffset Origin = new(1858, 11, 17, 0, 0, 0, TimeSpan.Zero);

    public static DateOnly Date(double day) => DateOnly.FromDateTime(Origin.AddDays(Math.Floor(day)).DateTime);

    /// <summary>A night runs from local noon to noon, and bears the date on which it began.</summary>
    public static DateOnly Night(double day, Angle longitude) => Date(day + longitude / Turn - 0.5);

    internal static DateTimeOffset ToTheSecond(double day) => Origin.AddSeconds(Math.Round(day * Days.Seconds));

    internal static Period ToTheMinute(DaySpan days) => new(ToTheMinute(days.First), ToTheMinute(days.Last));

    private static DateTimeOffset ToTheMinute(double day) =>
        Origin.AddMinutes(Math.Round(day * TimeSpan.MinutesPerDay));
}
