using AstroLedger.Sky.Angles;

namespace AstroLedger.Reports.Formatting;

/// <summary>Writes angles in degrees and decimal minutes, as almanacs and navigators do: 57°29.1′.</summary>
public static class DegreesAndMinutes
{
    private const int MinutesPerDegree = 60;
    private const int MinutesPerTurn = 360 * MinutesPerDegree;

    /// <summary>An azimuth, hour angle or circle reading, from 0° to just under 360°.</summary>
    public static string Direction(double degrees, int decimals = 1)
    {
        var minutes = RoundedMinutes(Angle.FromDegrees(degrees).Positive().Degrees, decimals);
        return Unsigned(minutes % MinutesPerTurn, decimals);
    }

    /// <summary>An angle such as an altitude, with a minus sign if it is negative.</summary>
    public static string Signed(double degrees, int decimals = 1)
    {
        var minutes = RoundedMinutes(degrees, decimals);
        return (minutes < 0 ? "-" : "") + Unsigned(Math.Abs(minutes), decimals);
    }

    /// <summary>A latitude or a declination, followed by N or S.</summary>
    public static string Latitude(double degreesNorth) =>
        Signed(Math.Abs(degreesNorth)) + (degreesNorth < 0 ? " S" : " N");

    /// <summary>A longitude between −180° and 180°, followed by E or W.</summary>
    public static string Longitude(double degreesEast) =>
        Signed(Math.Abs(degreesEast)) + (degreesEast < 0 ? " W" : " E");

    private static double RoundedMinutes(double degrees, int decimals) =>
        Math.Round(degrees * MinutesPerDegree, decimals);

    private static string Unsigned(double minutes, int decimals)
    {
        var wholeDegrees = (int)(minutes / MinutesPerDegree);
        var remainder = Math.Abs(minutes % MinutesPerDegree).ToString("00." + new string('0', decimals));
        return $"{wholeDegrees}°{remainder}′";
    }
}
