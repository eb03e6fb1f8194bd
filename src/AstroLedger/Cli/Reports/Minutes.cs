using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Writes angles in degrees and minutes, as almanacs and working ephemerides do.</summary>
internal static class Minutes
{
    /// <summary>From 0° to 360°.</summary>
    public static string Direction(double degrees, int decimals = 1) =>
        Unsigned(Math.Round(Angle.FromDegrees(degrees).Positive().Degrees * 60, decimals) % (360 * 60), decimals);

    public static string Signed(double degrees, int decimals = 1) =>
        Math.Round(degrees * 60, decimals) is var minutes && minutes < 0 ? "-" + Unsigned(-minutes, decimals) : Unsigned(minutes, decimals);

    public static string Declination(double degrees) => Signed(Math.Abs(degrees)) + (degrees < 0 ? " S" : " N");

    public static string Longitude(double degreesEast) => Signed(Math.Abs(degreesEast)) + (degreesEast < 0 ? " W" : " E");

    private static string Unsigned(double minutes, int decimals) =>
        $"{(int)(minutes / 60)}°{Math.Abs(minutes % 60).ToString("00." + new string('0', decimals))}′";
}
