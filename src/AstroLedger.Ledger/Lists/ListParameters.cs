using System.Globalization;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Planning.Requests;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

/// <summary>The parameters that mean the same on every list.</summary>
public static class ListParameters
{
    /// <summary>The kind of a parameter whose value is a whole number.</summary>
    public const string Count = "COUNT";

    public const int DefaultLimit = 100;

    private const int GreatestLimit = 1000;

    /// <summary>A tenth of a millimetre, so that rounding does not put a station on the edge outside.</summary>
    private const double MarginDegrees = 1e-9;

    public static Parameter<int> Limit { get; } =
        new("limit", Count, $"The most to answer with, from 1 to {GreatestLimit}.", ParseLimit);

    internal static Parameter<Area> Area { get; } = new(
        "area",
        "AREA",
        "west,south,east,north in degrees. If west is the greater, the area lies across the 180th meridian.",
        ParseArea);

    internal static Parameter ChangedSince { get; } =
        new("changedSince", "MOMENT", "Only those changed at this moment or later, such as 2026-03-01T14:30Z.");

    public static Parameter After { get; } =
        new("after", "CURSOR", "Where the last page ended. Its header Link has the whole address of the next.");

    private static int ParseLimit(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var limit)
        && limit is >= 1 and <= GreatestLimit
            ? limit
            : throw new RefusalException($"is not a whole number from 1 to {GreatestLimit}");

    private static Area ParseArea(string text)
    {
        if (Array.ConvertAll(text.Split(','), ParseDegrees) is not [{ } west, { } south, { } east, { } north])
        {
            throw new RefusalException("is not four numbers of degrees, west,south,east,north, such as 29.5,57,30,58");
        }

        if (south < -90 || north > 90 || south > north)
        {
            throw new RefusalException("must have its south edge second and its north edge last, from -90 to 90");
        }

        var width = east >= west ? east - west : east - west + 360;
        if (Math.Min(west, east) < -180 || Math.Max(west, east) > 360 || width is < 0 or > 360)
        {
            throw new RefusalException("must have longitudes from -180 to 180, or from 0 to 360");
        }

        return new Area(
            South: south - MarginDegrees,
            West: west - MarginDegrees,
            Height: north - south + (2 * MarginDegrees),
            Width: width + (2 * MarginDegrees));
    }

    private static double? ParseDegrees(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
        && double.IsFinite(degrees)
            ? degrees
            : null;
}
