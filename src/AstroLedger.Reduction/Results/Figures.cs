namespace AstroLedger.Reduction;

/// <summary>How results are spelled for people, alike in reports, pages, sheets and tables.</summary>
public static class Figures
{
    /// <param name="quantity">See <see cref="Quantities"/>.</param>
    public static string Label(string quantity) =>
        quantity == Quantities.Compass ? "compass correction" : quantity.Split(':', 2) is [_, var mark] ? $"azimuth of {mark}" : quantity;

    public static string Value(string quantity, double degrees, int decimals = 2) => quantity switch
    {
        Quantities.Latitude => AngleFormat.Latitude(FromDegrees(degrees), decimals),
        Quantities.Longitude or Quantities.LocalTime => AngleFormat.Longitude(FromDegrees(degrees), decimals),
        Quantities.Compass => $"{degrees:+0.00;-0.00;+0.00}°",
        _ => AngleFormat.Direction(FromDegrees(degrees), decimals),
    };

    public static string? Direction(double? degrees) => degrees is { } value ? AngleFormat.Direction(FromDegrees(value), 2) : null;

    /// <summary>Of an error or a difference, in no more places than it needs.</summary>
    public static string Size(double arcsec) => AngleFormat.Size(FromArcseconds(arcsec));

    public static string? Span(Period? period) => period is var (from, to)
        ? $"{from.UtcDateTime:yyyy-MM-dd HH:mm} to "
            + (from.UtcDateTime.Date == to.UtcDateTime.Date ? $"{to.UtcDateTime:HH:mm} UT" : $"{to.UtcDateTime:yyyy-MM-dd HH:mm} UT")
        : null;
}
