using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.TimeScales;

/// <summary>A time of day placed on its date, in whatever scale a clock keeps. Every day has 86 400 seconds.</summary>
/// <param name="Seconds">
/// From 0h of modified Julian day 0. On a sidereal clock they run from a transit of the equinox near J2000.
/// </param>
internal readonly record struct ClockTime(double Seconds, bool InLeapSecond = false)
{
    public ClockTime Plus(double seconds) => seconds == 0 ? this : new(Seconds + seconds);

    /// <summary>The same time of day, moved by whole periods to lie as near as it can to another time.</summary>
    public ClockTime Near(double seconds, double periodSeconds = Days.Seconds) =>
        this with { Seconds = Seconds + periodSeconds * Math.Round((seconds - Seconds) / periodSeconds) };
}
