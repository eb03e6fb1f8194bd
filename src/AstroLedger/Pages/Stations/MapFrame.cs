using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Stations;

/// <summary>What a map shows: a plain cylindrical projection that is true to scale along its middle parallel.</summary>
/// <param name="Height">In degrees of latitude.</param>
internal sealed record MapFrame(double Latitude, double Longitude, double Height)
{
    public const double Aspect = 2.4;

    /// <summary>About a hundred metres.</summary>
    private const double Closest = 0.001;

    private static readonly double[] Seconds = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800];
    private static readonly double[] Steps = [.. Seconds.Select(seconds => seconds / 3600), 1, 2, 5, 10, 15, 30, 45, 60];

    public Area Area => new(Latitude - Height / 2, Longitude - Width / 2, Height, Width);

    private double Width => Math.Min(360, Aspect * Height / Math.Max(0.05, Angle.Cos(Angle.FromDegrees(Latitude))));

    /// <summary>Null for anything but what <see cref="ToString"/> writes.</summary>
    public static MapFrame? Parse(string? text) =>
        text?.Split(',').Select(part => double.TryParse(part, out var number) ? number : double.NaN)
            .ToList() is [var north, var east, var height]
        && double.IsFinite(north + east + height)
            ? Within(north, east, height)
            : null;

    /// <summary>With room around the area for the names.</summary>
    public static MapFrame Around(Area area)
    {
        var middle = area.South + area.Height / 2;
        var height = Math.Max(area.Height, area.Width * Angle.Cos(Angle.FromDegrees(middle)) / Aspect);
        return Within(middle, area.West + area.Width / 2, height == 0 ? 0.1 : 1.4 * height);
    }

    public MapFrame Zoomed(double by) => Within(Latitude, Longitude, Height / by);

    public MapFrame Moved(int north, int east) => Within(Latitude + north * Height / 2, Longitude + east * Width / 2, Height);

    public string Across(double longitude) => $"{100 * (longitude - Area.West) / Width:0.##}%";

    public string Down(double latitude) => $"{100 - 100 * (latitude - Area.South) / Height:0.##}%";

    public IEnumerable<(double Degrees, string Label)> Parallels() => Lines(Area.South, Height, 4, "N", "S");

    public IEnumerable<(double Degrees, string Label)> Meridians() => Lines(Area.West, Width, 6, "E", "W");

    /// <summary>A round distance of about a fifth of the width, and its share of the width.</summary>
    public (string Label, string Length) ScaleBar()
    {
        var wholeKm = 111.2 * Width * Angle.Cos(Angle.FromDegrees(Latitude));
        var km = Charts.Axis.RoundStep(wholeKm / 10);
        return (km < 1 ? $"{km * 1000:0} m" : $"{km:N0} km", $"{100 * km / wholeKm:0.##}%");
    }

    public override string ToString() => $"{Latitude:0.######},{Longitude:0.######},{Height:0.######}";

    private static MapFrame Within(double latitude, double longitude, double height)
    {
        height = Math.Clamp(height, Closest, 180);
        return new(Math.Clamp(latitude, height / 2 - 90, 90 - height / 2), Math.IEEERemainder(longitude, 360), height);
    }

    private static IEnumerable<(double, string)> Lines(double from, double span, int most, string positive, string negative)
    {
        var step = Steps.FirstOrDefault(step => span / step <= most, Steps[^1]);
        for (var count = Math.Ceiling((from + 0.04 * span) / step); count * step < from + 0.96 * span; count++)
        {
            var signed = Math.IEEERemainder(count * step, 360);
            var whole = AngleFormat.Sexagesimal(Angle.FromDegrees(Math.Abs(signed)), 0);
            var label = step >= 1 ? whole[..^6] : step > 0.01 ? whole[..^3] : whole;
            yield return (count * step, Math.Abs(signed) is < 1e-9 or 180 ? label : $"{label}{(signed > 0 ? positive : negative)}");
        }
    }
}
