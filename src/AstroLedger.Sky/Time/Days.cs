using NodaTime;

namespace AstroLedger.Sky.Time;

/// <summary>Days, counted as modified Julian dates.</summary>
public static class Days
{
    public const double Seconds = 86_400;

    /// <summary>The modified Julian date of the epoch J2000, noon on 1 January 2000.</summary>
    public const double J2000 = 51_544.5;

    /// <summary>Sidereal seconds in a second of mean time.</summary>
    public const double SiderealPerMean = 1.002737909350795;

    /// <summary>The days of a Julian year, by which epochs and proper motions are counted.</summary>
    internal const double PerJulianYear = 365.25;

    /// <summary>The first day of the IERS series, and of UTC.</summary>
    internal const int FirstOf1962 = 37_665;

    /// <summary>From this day on UTC steps by whole seconds.</summary>
    internal const int FirstOf1972 = 41_317;

    private static readonly LocalDate Origin = new(1858, 11, 17);

    public static int FromDate(LocalDate date) => Period.DaysBetween(Origin, date.WithCalendar(CalendarSystem.Iso));

    public static LocalDate Date(double day) => Origin.PlusDays((int)Math.Floor(day));

    /// <summary>The Gregorian date as 1984-06-08.</summary>
    public static string Text(double day)
    {
        var date = Date(day);
        return $"{date.Year:0000}-{date.Month:00}-{date.Day:00}";
    }

    /// <summary>The Gregorian date and time as 1984-06-08T09:55:58.</summary>
    public static string TextWithTime(double day)
    {
        var seconds = Math.Round(day * Seconds);
        var wholeDay = Math.Floor(seconds / Seconds);
        var time = TimeSpan.FromSeconds(seconds - wholeDay * Seconds);
        return $"{Text(wholeDay)}T{time:c}";
    }
}
