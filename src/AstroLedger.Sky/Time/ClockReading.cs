namespace AstroLedger.Sky.Time;

/// <summary>What a dial showed: a time of day in no scale and on no date. It may count on past 24 hours.</summary>
/// <param name="Ticks">Units of 100 ns since 0h.</param>
/// <param name="InLeapSecond">The seconds read 60, which tells 23:59:60.5 from 24:00:00.5.</param>
public readonly record struct ClockReading(long Ticks, bool InLeapSecond = false)
{
    public double Seconds => (double)Ticks / TimeSpan.TicksPerSecond;
}
