using static AstroLedger.Sky.Angle;

namespace AstroLedger.Sky;

/// <summary>A body's place as seen from a site, without refraction. The azimuth runs from north through east.</summary>
public readonly record struct HorizontalPlace(Angle Azimuth, Angle ZenithDistance, Angle Semidiameter)
{
    public Angle Altitude => Right - ZenithDistance;
}

/// <summary>The horizon of a site, which turns geocentric places into what is seen there.</summary>
/// <remarks>For parallax the site is put on WGS 84, with the plumb line as the normal.</remarks>
public readonly struct Horizon
{
    internal const double EquatorialRadiusKm = 6378.137;
    private const double Flattening = 1 / 298.257223563;
    private const double EquatorSpeedOverC = 7.292115e-5 * EquatorialRadiusKm / SkyModel.LightKmPerS;
    private readonly Matrix northEastUp;
    private readonly Vector position;
    private readonly Vector velocity;

    internal Horizon(Site site, bool diurnalAberration)
    {
        Site = site;
        var (sinLatitude, cosLatitude) = Math.SinCos(site.Latitude.Radians);
        var (sinLongitude, cosLongitude) = Math.SinCos(site.Longitude.Radians);
        var up = new Vector(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
        var north = new Vector(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        northEastUp = new Matrix(north, new(-sinLongitude, cosLongitude, 0), up);

        // In equatorial radii.
        const double squaredEccentricity = Flattening * (2 - Flattening);
        var normal = 1 / Math.Sqrt(1 - squaredEccentricity * sinLatitude * sinLatitude);
        var height = site.HeightMetres / 1000 / EquatorialRadiusKm;
        position = up * (normal + height) - new Vector(0, 0, normal * squaredEccentricity * sinLatitude);
        velocity = diurnalAberration ? new Vector(-position.Y, position.X, 0) * EquatorSpeedOverC : default;
    }

    public Site Site { get; }

    /// <summary>The sine of a body's altitude from the Earth's centre, which tells cheaply that it is well up.</summary>
    public double RoughSineOfAltitude(in GeocentricPlace place) => northEastUp.Z.Dot(place.Direction);

    /// <summary>Applies polar motion, parallax with the light time to the site, and diurnal aberration.</summary>
    public HorizontalPlace See(in GeocentricPlace place, Pole pole)
    {
        var p = place.Direction;
        var (x, y) = (pole.X.Radians, pole.Y.Radians);
        p = new Vector(p.X + x * p.Z, p.Y - y * p.Z, p.Z - x * p.X + y * p.Y);

        var semidiameter = place.Semidiameter;
        if (place.Parallax != Zero)
        {
            // In units of the geocentric distance. The light left the body when that was a little different.
            var emitted = 1 - p.Dot(place.Velocity);
            var site = position * Sin(place.Parallax);
            semidiameter = Asin(Sin(semidiameter) / (p - site).Length);
            p = p * emitted - site;
            p = (p + place.Velocity * (emitted - p.Length)).Unit;
        }

        var (north, east, up) = northEastUp * (p + velocity);
        return new HorizontalPlace(Atan2(east, north).Positive(), Atan2(Math.Sqrt(north * north + east * east), up), semidiameter);
    }
}
