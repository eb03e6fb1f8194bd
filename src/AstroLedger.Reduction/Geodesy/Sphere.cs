using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>Great circles between zeniths. The formulas hold at the poles too.</summary>
internal static class Sphere
{
    /// <summary>On the mean sphere, which is good to half a percent.</summary>
    public const double MetresPerArcsec = 30.89;

    /// <summary>The initial bearing of the great circle from one place to another.</summary>
    public static Angle Bearing(Site from, Site to)
    {
        var longitudeDifference = to.Longitude - from.Longitude;
        var east = Cos(to.Latitude) * Sin(longitudeDifference);
        var north = Cos(from.Latitude) * Sin(to.Latitude)
            - Sin(from.Latitude) * Cos(to.Latitude) * Cos(longitudeDifference);
        return Atan2(east, north).Positive();
    }

    /// <summary>The place that lies a distance away along a great circle.</summary>
    public static Site Destination(Site from, Angle bearing, Angle distance)
    {
        var north = Sin(distance) * Cos(bearing);
        var east = Sin(distance) * Sin(bearing);

        // The destination's components in the plane of the starting meridian.
        var awayFromAxis = Cos(from.Latitude) * Cos(distance) - Sin(from.Latitude) * north;
        var alongAxis = Sin(from.Latitude) * Cos(distance) + Cos(from.Latitude) * north;

        var latitude = Atan2(alongAxis, double.Hypot(awayFromAxis, east));
        return new Site(latitude, from.Longitude + Atan2(east, awayFromAxis), from.HeightMetres);
    }
}
