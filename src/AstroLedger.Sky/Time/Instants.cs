using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Time;

/// <summary>An instant of UTC. Before 1962, and past the Earth-orientation tables, it stands for UT1.</summary>
/// <param name="Day">The modified Julian date.</param>
/// <param name="Seconds">Since 0h; 86 400 or more during a leap second.</param>
public readonly record struct UtcInstant(int Day, double Seconds)
{
    /// <summary>The UT1 instant that has the same date and time of day.</summary>
    public Ut1Instant TakenAsUt1() => new(Day - Days.J2000 + Seconds / Days.Seconds);
}

/// <summary>An instant of UT1, the time that the Earth's rotation keeps.</summary>
/// <remarks>It resolves about 1 µs from 1750 to 2100.</remarks>
public readonly record struct Ut1Instant(double DaysSinceJ2000)
{
    public double ModifiedJulianDate => DaysSinceJ2000 + Days.J2000;

    /// <summary>The Earth rotation angle (IAU 2000 Resolution B1.8).</summary>
    /// <remarks>The whole turn of each day is left out, which keeps the digits that matter.</remarks>
    internal Angle RotationAngle
    {
        get
        {
            const double turnsAtJ2000 = 0.7790572732640;
            const double extraTurnsPerDay = 0.00273781191135448;
            var fractionOfDay = DaysSinceJ2000 - Math.Floor(DaysSinceJ2000);
            return Angle.Turn * (fractionOfDay + turnsAtJ2000 + extraTurnsPerDay * DaysSinceJ2000);
        }
    }

    public Ut1Instant Plus(double seconds) => new(DaysSinceJ2000 + seconds / Days.Seconds);
}

/// <summary>An instant of Terrestrial Time, the uniform time of the ephemerides.</summary>
public readonly record struct TtInstant(double DaysSinceJ2000)
{
    /// <summary>Barycentric Dynamical Time, in seconds since J2000.</summary>
    /// <remarks>The annual term alone is within 50 µs, in which the Moon moves 0.03 mas.</remarks>
    internal double TdbSeconds
    {
        get
        {
            const double annualTermSeconds = 0.001657;
            var earthMeanAnomaly = Angle.FromDegrees(357.53 + 0.98560028 * DaysSinceJ2000);
            return DaysSinceJ2000 * Days.Seconds + annualTermSeconds * Angle.Sin(earthMeanAnomaly);
        }
    }
}
