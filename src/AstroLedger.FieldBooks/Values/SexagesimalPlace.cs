namespace AstroLedger.FieldBooks.Values;

/// <summary>One of the three places in which an angle or a time is written.</summary>
internal enum SexagesimalPlace
{
    DegreesOrHours,
    Minutes,
    Seconds,
}

/// <summary>The units of the three places, as they are written in English, Russian and Ukrainian.</summary>
internal static class SexagesimalUnits
{
    private static readonly string[] Degrees =
        ["°", "º", "d", "deg", "degree", "degrees", "град", "градусы", "градуси"];

    private static readonly string[] Hours = ["h", "hr", "hour", "hours", "ч", "час", "часы", "год"];

    private static readonly string[] Minutes =
        ["'", "′", "’", "m", "min", "mins", "minute", "minutes", "arcmin", "м", "мин", "минуты", "хв", "хвилини"];

    private static readonly string[] Seconds =
        ["\"", "″", "”", "''", "s", "sec", "secs", "second", "seconds", "arcsec", "с", "сек", "секунды", "секунди"];

    /// <summary>The place that a unit names, or null if it is any other unit.</summary>
    public static SexagesimalPlace? FindPlace(string unit) => Bare(unit) switch
    {
        var bare when Degrees.Contains(bare) || Hours.Contains(bare) => SexagesimalPlace.DegreesOrHours,
        var bare when Minutes.Contains(bare) => SexagesimalPlace.Minutes,
        var bare when Seconds.Contains(bare) => SexagesimalPlace.Seconds,
        _ => null,
    };

    public static bool IsHours(string unit) => Hours.Contains(Bare(unit));

    /// <summary>The standard sign that follows a number in this place.</summary>
    public static string Sign(this SexagesimalPlace place, bool inTime) => place switch
    {
        SexagesimalPlace.DegreesOrHours => inTime ? "h" : "°",
        SexagesimalPlace.Minutes => inTime ? "m" : "'",
        _ => inTime ? "s" : "\"",
    };

    /// <summary>A unit in lower case, without the brackets and the full stop around it.</summary>
    public static string Bare(string unit) => unit.Trim(' ', '(', ')', '[', ']', '.').ToLowerInvariant();
}
