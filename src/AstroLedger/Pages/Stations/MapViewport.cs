using AstroLedger.Ledger.Browsing;
using AstroLedger.Pages.Charts;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Pages.Stations;

/// <summary>
/// The part of the Earth that the map shows, by its centre and its height. All are in degrees. The projection is a
/// plain cylindrical one that is true to scale along the middle parallel.
/// </summary>
internal sealed record MapViewport(double Latitude, double Longitude, double Height)
{
    /// <summary>The map's width over its height. <c>map.css</c> gives it the same.</summary>
    public const double AspectRatio = 2.4;

    /// <summary>The closest view is about a hundred metres high.</summary>
    private const double MinHeight = 0.001;

    private const double HeightForOneStation = 0.1;
    private const double RoomForNames = 1.4;
    private const double KilometresPerDegree = 111.2;

    /// <summary>Keeps the width finite near a pole.</summary>
    private const double MinCosLatitude = 0.05;

    public Area Area => new(Latitude - Height / 2, Longitude - Width / 2, Height, Width);

    public IEnumerable<Tick> Parallels => Graticule.Parallels(Area.South, Height);

    public IEnumerable<Tick> Meridians => Graticule.Meridians(Area.West, Width);

    private double Width => Math.Min(360, AspectRatio * Height / Math.Max(MinCosLatitude, Cos(Latitude)));

    /// <summary>Reads what <see cref="ToString"/> writes. Any other text gives null.</summary>
    public static MapViewport? TryParse(string? text)
    {
        var numbers = text?.Split(',')
            .Select(part => double.TryParse(part, out var number) ? number : double.NaN)
            .ToList();
        return numbers is [var latitude, var longitude, var height] && numbers.All(double.IsFinite)
            ? Clamped(latitude, longitude, height)
            : null;
    }

    /// <summary>A view of an area, with room around it for the stations' names.</summary>
    public static MapViewport Around(Area area)
    {
        var latitude = area.South + area.Height / 2;
        var longitude = area.West + area.Width / 2;
        var height = Math.Max(area.Height, area.Width * Cos(latitude) / AspectRatio);
        return Clamped(latitude, longitude, height == 0 ? HeightForOneStation : RoomForNames * height);
    }

    public MapViewport Zoomed(double factor) => Clamped(Latitude, Longitude, Height / factor);

    /// <summary>Moves the view by steps of half its size.</summary>
    public MapViewport Panned(int north = 0, int east = 0) =>
        Clamped(Latitude + north * Height / 2, Longitude + east * Width / 2, Height);

    /// <summary>The position of a longitude, as a percentage from the left.</summary>
    public string ToX(double longitude) => $"{100 * (longitude - Area.West) / Width:0.##}%";

    /// <summary>The position of a latitude, as a percentage from the top.</summary>
    public string ToY(double latitude) => $"{100 - 100 * (latitude - Area.South) / Height:0.##}%";

    /// <summary>A round distance of at least a tenth of the width, and its length as a percentage of that.</summary>
    public (string Label, string Length) ScaleBar()
    {
        var widthKm = KilometresPerDegree * Width * Cos(Latitude);
        var barKm = Axis.RoundStep(widthKm / 10);
        var label = barKm < 1 ? $"{barKm * 1000:0} m" : $"{barKm:N0} km";
        return (label, $"{100 * barKm / widthKm:0.##}%");
    }

    public override string ToString() => $"{Latitude:0.######},{Longitude:0.######},{Height:0.######}";

    private static double Cos(double degrees) => Angle.Cos(Angle.FromDegrees(degrees));

    /// <summary>The nearest view that does not reach beyond a pole.</summary>
    private static MapViewport Clamped(double latitude, double longitude, double height)
    {
        height = Math.Clamp(height, MinHeight, 180);
        latitude = Math.Clamp(latitude, -90 + height / 2, 90 - height / 2);
        return new MapViewport(latitude, Math.IEEERemainder(longitude, 360), height);
    }
}
