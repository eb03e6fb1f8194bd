using AstroLedger.Ledger.Browsing;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Pages.Stations;

/// <summary>The part of the Earth that the map shows, as a page's address has it.</summary>
internal static class MapViewport
{
    /// <summary>The width over the height, on the ground, of a view that gives no width.</summary>
    private const double AspectRatio = 2.4;

    private const double LeastDegrees = 1e-6;

    /// <summary>A map runs on past 180°, and its stations must be placed on the copy of the Earth in view.</summary>
    private const double MostLongitude = 3600;

    /// <summary>
    /// Reads the latitude and longitude of the centre, the height and perhaps the width, in degrees and with commas
    /// between. Any other text gives null.
    /// </summary>
    public static Area? TryParse(string? text)
    {
        var numbers = (text ?? "").Split(',')
            .Select(part => double.TryParse(part, out var number) ? number : double.NaN)
            .ToList();
        if (!numbers.All(double.IsFinite) || numbers is not [var latitude, var longitude, var height, ..])
        {
            return null;
        }

        var width = numbers.Count > 3 ? numbers[3] : AspectRatio * height / Angle.Cos(Angle.FromDegrees(latitude));
        height = Math.Clamp(height, LeastDegrees, 180);
        width = Math.Clamp(width, LeastDegrees, 360);
        var south = Math.Clamp(latitude - height / 2, -90, 90 - height);
        var west = Math.Clamp(longitude, -MostLongitude, MostLongitude) - width / 2;
        return new Area(south, west, height, width);
    }

    /// <summary>The south-west and north-east corners, as Leaflet takes them.</summary>
    public static double[][] CornersOf(Area area) =>
        [[area.South, area.West], [area.South + area.Height, area.West + area.Width]];
}
