namespace AstroLedger.Reduction;

/// <summary>Great circles between zeniths. They hold at the poles too.</summary>
internal static class Sphere
{
    public static Angle Bearing(Site from, Site to) => Atan2(
        Cos(to.Latitude) * Sin(to.Longitude - from.Longitude),
        Cos(from.Latitude) * Sin(to.Latitude) - Sin(from.Latitude) * Cos(to.Latitude) * Cos(to.Longitude - from.Longitude)).Positive();

    public static Site Step(Site from, Angle bearing, Angle distance)
    {
        var (north, east) = (Sin(distance) * Cos(bearing), Sin(distance) * Sin(bearing));
        var outward = Cos(from.Latitude) * Cos(distance) - Sin(from.Latitude) * north;
        var up = Sin(from.Latitude) * Cos(distance) + Cos(from.Latitude) * north;
        return new Site(Atan2(up, double.Hypot(outward, east)), from.Longitude + Atan2(east, outward), from.HeightMetres);
    }
}
