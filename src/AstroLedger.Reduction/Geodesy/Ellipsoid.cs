namespace AstroLedger.Reduction;

internal sealed record Ellipsoid(string Name, double RadiusMetres, double InverseFlattening, string OtherNames = "")
{
    public static Ellipsoid Wgs84 { get; } = new("WGS 84", 6_378_137, 298.257223563);

    public static Ellipsoid Krasovsky { get; } = new("Krasovsky", 6_378_245, 298.3, "Krassovsky|Krassowsky|Krasovskiy|Krasovsky 1940");

    private static readonly Ellipsoid[] Known =
    [
        Wgs84,
        Krasovsky,
        new("GRS 80", 6_378_137, 298.257222101, "GRS 1980"),
        new("PZ-90", 6_378_136, 298.25784),
        new("GSK-2011", 6_378_136.5, 298.2564151),
        new("Bessel", 6_377_397.155, 299.1528128, "Bessel 1841"),
        new("International", 6_378_388, 297, "Hayford|International 1924"),
        new("Clarke 1866", 6_378_206.4, 294.9786982),
        new("Clarke 1880", 6_378_249.145, 293.465),
        new("Airy", 6_377_563.396, 299.3249646, "Airy 1830"),
        new("Everest", 6_377_276.345, 300.8017, "Everest 1830"),
        new("Australian National", 6_378_160, 298.25, "ANS"),
    ];

    public double SquaredEccentricity => (2 - 1 / InverseFlattening) / InverseFlattening;

    public static Ellipsoid Named(string name)
    {
        static string Key(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        bool IsIt(Ellipsoid known) =>
            known.OtherNames.Split('|', StringSplitOptions.RemoveEmptyEntries).Append(known.Name).Any(other => Key(other) == Key(name));
        return Known.FirstOrDefault(IsIt)
            ?? throw new RefusalException($"names no known ellipsoid. They are: {string.Join(", ", Known.Select(known => known.Name))}");
    }

    /// <summary>The radii of curvature, in metres.</summary>
    public (double Meridian, double PrimeVertical) Radii(Angle latitude)
    {
        var w = 1 - SquaredEccentricity * Sin(latitude) * Sin(latitude);
        return (RadiusMetres * (1 - SquaredEccentricity) / (w * Math.Sqrt(w)), RadiusMetres / Math.Sqrt(w));
    }

    /// <summary>The end of a rhumb line, in steps short enough for the middle latitude to hold to a millimetre or so.</summary>
    public Site Sail(Site from, Angle course, double metres)
    {
        var steps = Math.Clamp((int)Math.Ceiling(Math.Abs(metres) / 5000), 1, 200);
        var (north, east) = (metres * Cos(course) / steps, metres * Sin(course) / steps);
        for (var step = 0; step < steps; step++)
        {
            var middle = from.Latitude + new Angle(north / Radii(from.Latitude).Meridian / 2);
            var (meridian, primeVertical) = Radii(middle);
            var latitude = from.Latitude + new Angle(north / meridian);
            from = new Site(latitude, from.Longitude + new Angle(east / primeVertical / Cos(middle)), from.HeightMetres);
        }

        return from;
    }

    /// <summary>The rhumb line from one place to another, the shorter way round.</summary>
    public (Angle Course, double Metres) Rhumb(Site from, Site to)
    {
        var e = Math.Sqrt(SquaredEccentricity);
        double Isometric(Angle latitude) => Math.Asinh(Tan(latitude)) - e * Math.Atanh(e * Sin(latitude));
        var (rise, middle) = (to.Latitude - from.Latitude, (from.Latitude + to.Latitude) / 2);

        // The arc of the meridian by Simpson's rule; and the radius of the parallel that turns longitude into departure.
        var north = rise.Radians * (Radii(from.Latitude).Meridian + 4 * Radii(middle).Meridian + Radii(to.Latitude).Meridian) / 6;
        var parallel = rise.Abs().Arcseconds < 1
            ? Radii(middle).PrimeVertical * Cos(middle)
            : north / (Isometric(to.Latitude) - Isometric(from.Latitude));
        var east = (to.Longitude - from.Longitude).Signed().Radians * parallel;
        return (Atan2(east, north).Positive(), double.Hypot(east, north));
    }
}
