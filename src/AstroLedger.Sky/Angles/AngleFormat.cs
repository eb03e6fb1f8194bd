using Places = AstroLedger.Sky.Sexagesimal;

namespace AstroLedger.Sky;

/// <summary>Writes angles for people to read. Minutes and seconds never read 60, and a direction never 360°.</summary>
public static class AngleFormat
{
    public static string Sexagesimal(Angle angle, int decimals = 1) => (IsNegative(angle, decimals) ? "-" : "") + Unsigned(angle, decimals);

    /// <summary>An azimuth or circle reading, from 0° to 360°.</summary>
    public static string Direction(Angle angle, int decimals = 1) =>
        Places.Write(angle.Positive().Arcseconds, decimals, "°", "′", "″", wrapAt: 360 * 3600);

    public static string Latitude(Angle angle, int decimals = 1) => Unsigned(angle, decimals) + (IsNegative(angle, decimals) ? " S" : " N");

    public static string Longitude(Angle angle, int decimals = 1) =>
        Unsigned(angle.Signed(), decimals) + (IsNegative(angle.Signed(), decimals) ? " W" : " E");

    /// <summary>A right ascension or sidereal time, from 0h to 24h.</summary>
    public static string Hours(Angle angle, int decimals = 2) =>
        Places.Write(angle.Positive().TimeSeconds, decimals, "h", "m", "s", wrapAt: 86_400);

    /// <summary>The size of a difference, in no more places than it needs: 2.6″, 8′04″, 1°30′.</summary>
    public static string Size(Angle angle) => Math.Abs(angle.Arcseconds) switch
    {
        < 0.995 and var seconds => $"{seconds:0.00}″",
        < 99.95 and var seconds => $"{seconds:0.0}″",
        < 3599.5 and var seconds => $"{Math.Floor(Math.Round(seconds) / 60)}′{Math.Round(seconds) % 60:00}″",
        var seconds => $"{Math.Floor(Math.Round(seconds / 60) / 60)}°{Math.Round(seconds / 60) % 60:00}′",
    };

    /// <summary>A difference in seconds of arc with its sign: +2.6″.</summary>
    public static string Difference(Angle angle, int decimals = 1) =>
        (IsNegative(angle, decimals) ? "-" : "+") + Math.Abs(angle.Arcseconds).ToString("F" + decimals) + "″";

    /// <summary>Unsigned degrees, minutes and seconds as they are typed in a field book.</summary>
    public static string Booked(Angle angle, int decimals) => Places.Write(angle.Abs().Arcseconds, decimals, " ", " ", "");

    private static string Unsigned(Angle angle, int decimals) => Places.Write(angle.Abs().Arcseconds, decimals, "°", "′", "″");

    private static bool IsNegative(Angle angle, int decimals) => Math.Round(angle.Arcseconds, decimals, MidpointRounding.AwayFromZero) < 0;
}
