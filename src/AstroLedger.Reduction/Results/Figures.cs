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

    /// <summary>In UTC, to the minute.</summary>
    public static string? When(DateTimeOffset? instant) => instant?.UtcDateTime.ToString("yyyy-MM-dd HH:mm");

    public static string? Span(Period? period) => period is var (from, to)
        ? $"{When(from)} to {(from.UtcDateTime.Date == to.UtcDateTime.Date ? $"{to.UtcDateTime:HH:mm}" : When(to))} UT"
        : null;

    public static string Dates(Period? period) => period switch
    {
        null => "at no known date",
        var (from, to) when from.Date == to.Date => $"{from:yyyy-MM-dd}",
        var (from, to) => $"{from:yyyy-MM-dd} to {to:yyyy-MM-dd}",
    };

    /// <summary>Line numbers in runs: 21-24, 27.</summary>
    public static string Runs(IEnumerable<int> lines, char dash = '-')
    {
        var (ordered, runs) = (lines.Distinct().Order().ToList(), new List<string>());
        for (int first = 0, last = 0; last < ordered.Count; last++)
        {
            if (last + 1 == ordered.Count || ordered[last + 1] != ordered[last] + 1)
            {
                runs.Add(first == last ? $"{ordered[last]}" : $"{ordered[first]}{dash}{ordered[last]}");
                first = last + 1;
            }
        }

        return string.Join(", ", runs);
    }
}
