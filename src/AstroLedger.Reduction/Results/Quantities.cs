namespace AstroLedger.Reduction;

/// <summary>The names of what can be determined.</summary>
public static class Quantities
{
    public const string Latitude = "latitude";
    public const string Longitude = "longitude";
    public const string Compass = "compass";

    /// <summary>
    /// What a clock that keeps local time gives for a longitude: the header's, plus the clock's error as an angle.
    /// </summary>
    public const string LocalTime = "local time";

    public static string Azimuth(string mark) => $"azimuth:{mark}";

    public static IEnumerable<(string Quantity, Estimate Value)> Of(
        Estimate? latitude, Estimate? longitude, IEnumerable<MarkAzimuth>? azimuths, Estimate? compass = null)
    {
        var marks = (azimuths ?? []).Select(one => (Azimuth(one.Mark), (Estimate?)one));
        (string Quantity, Estimate? Value)[] all = [(Latitude, latitude), (Longitude, longitude), .. marks, (Compass, compass)];
        return all.Where(one => one.Value is not null).Select(one => (one.Quantity, one.Value!));
    }
}
