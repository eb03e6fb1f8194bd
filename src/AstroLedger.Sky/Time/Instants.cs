using NodaTime;

namespace AstroLedger.Sky;

/// <summary>An instant of UTC. Before 1962, and past the Earth-orientation tables, it stands for UT1.</summary>
/// <param name="Day">The modified Julian date.</param>
/// <param name="Seconds">Since 0h; 86 400 or more during a leap second.</param>
public readonly record struct UtcInstant(int Day, double Seconds)
{
    /// <summary>The UT1 instant that has the same date and time of day.</summary>
    public Ut1Instant TakenAsUt1() => new(Day - Days.J2000 + Seconds / Days.Seconds);
}

/// <summary>An instant of UT1, the time that the Earth's rotation keeps. It resolves about 1 µs from 1750 to 2100.</summary>
public readonly record struct Ut1Instant(double DaysSinceJ2000)
{
    public double ModifiedJulianDate => DaysSinceJ2000 + Days.J2000;

    /// <summary>The Earth rotation angle, as IAU 2000 Resolution B1.8 defines it, with most of its whole turns left out.</summary>
    internal Angle RotationAngle =>
        Angle.Turn * (DaysSinceJ2000 - Math.Floor(DaysSinceJ2000) + 0.7790572732640 + 0.00273781191135448 * DaysSinceJ2000);

    public Ut1Instant Plus(double seconds) => new(DaysSinceJ2000 + seconds / Days.Seconds);
}

/// <summary>An instant of Terrestrial Time, the uniform time of the ephemerides.</summary>
public readonly record struct TtInstant(double DaysSinceJ2000)
{
    /// <summary>Barycentric Dynamical Time, in seconds since J2000.</summary>
    /// <remarks>The annual term alone is within 50 µs, in which the Moon moves 0.03 mas.</remarks>
    internal double TdbSeconds =>
        DaysSinceJ2000 * Days.Seconds + 0.001657 * Angle.Sin(Angle.FromDegrees(357.53 + 0.98560028 * DaysSinceJ2000));
}

/// <summary>Days, counted as modified Julian dates.</summary>
public static class Days
{
    public const double Seconds = 86_400;

    /// <summary>The modified Julian date of the epoch J2000, noon on 1 January 2000.</summary>
    public const double J2000 = 51_544.5;

    /// <summary>Sidereal seconds in a second of mean time.</summary>
    public const double SiderealPerMean = 1.002737909350795;

    /// <summary>The first day of the IERS series, and of UTC.</summary>
    internal const int FirstOf1962 = 37_665;

    /// <summary>From this day on UTC steps by whole seconds.</summary>
    internal const int FirstOf1972 = 41_317;

    private static readonly LocalDate Origin = new(1858, 11, 17);

    public static int Of(LocalDate date) => Period.DaysBetween(Origin, date.WithCalendar(CalendarSystem.Iso));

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
        var whole = Math.Floor(seconds / Seconds);
        return $"{Text(whole)}T{ClockText.Reading(seconds - whole * Seconds, 0).PadLeft(8, '0')}";
    }
}
