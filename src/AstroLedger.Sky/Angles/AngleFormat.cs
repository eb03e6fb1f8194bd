namespace AstroLedger.Sky.Angles;

/// <summary>Writes angles for people to read. Minutes and seconds never read 60, and a direction never 360°.</summary>
public static class AngleFormat
{
    private const int ArcsecondsPerTurn = 360 * 3600;
    private const int SecondsPerDay = 24 * 3600;

    private static readonly UnitSigns Degrees = new("°", "′", "″");

    public static string Sexagesimal(Angle angle, int decimals = 1) =>
        (IsNegative(angle, decimals) ? "-" : "") + Unsigned(angle, decimals);

    /// <summary>An azimuth or circle reading, from 0° to 360°.</summary>
    public static string Direction(Angle angle, int decimals = 1) =>
        SexagesimalText.Write(angle.Positive().Arcseconds, decimals, Degrees, wrapAt: ArcsecondsPerTurn);

    public static string Latitude(Angle angle, int decimals = 1) =>
        Unsigned(angle, decimals) + (IsNegative(angle, decimals) ? " S" : " N");

    public static string Longitude(Angle angle, int decimals = 1) =>
        Unsigned(angle.Signed(), decimals) + (IsNegative(angle.Signed(), decimals) ? " W" : " E");

    /// <summary>A right ascension or sidereal time, from 0h to 24h.</summary>
    public static string Hours(Angle angle, int decimals = 2) =>
        SexagesimalText.Write(angle.Positive().TimeSeconds, decimals, UnitSigns.Time, wrapAt: SecondsPerDay);

    /// <summary>The size of a difference, in no more places than it needs: 2.6″, 8′04″, 1°30′.</summary>
    public static string Size(Angle angle)
    {
        var seconds = Math.Abs(angle.Arcseconds);
        var wholeSeconds = Math.Round(seconds);
        var wholeMinutes = Math.Round(seconds / 60);

        // Each limit is where the shorter form would round up to the next.
        return seconds switch
        {
            < 0.995 => $"{seconds:0.00}″",
            < 99.95 => $"{seconds:0.0}″",
            < 3599.5 => $"{Math.Floor(wholeSeconds / 60)}′{wholeSeconds % 60:00}″",
            _ => $"{Math.Floor(wholeMinutes / 60)}°{wholeMinutes % 60:00}′",
        };
    }

    /// <summary>A difference in seconds of arc with its sign: +2.6″.</summary>
    public static string Difference(Angle angle, int decimals = 1) =>
        (IsNegative(angle, decimals) ? "-" : "+") + Math.Abs(angle.Arcseconds).ToString("F" + decimals) + "″";

    /// <summary>Unsigned degrees, minutes and seconds as they are typed in a field book.</summary>
    public static string Booked(Angle angle, int decimals) =>
        SexagesimalText.Write(angle.Abs().Arcseconds, decimals, new UnitSigns(" ", " ", ""));

    private static string Unsigned(Angle angle, int decimals) =>
        SexagesimalText.Write(angle.Abs().Arcseconds, decimals, Degrees);

    /// <summary>An angle that rounds to zero has no sign.</summary>
    private static bool IsNegative(Angle angle, int decimals) =>
        Math.Round(angle.Arcseconds, decimals, MidpointRounding.AwayFromZero) < 0;
}
