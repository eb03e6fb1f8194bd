using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Sky.Places;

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
    private const double SquaredEccentricity = Flattening * (2 - Flattening);
    private const double RotationRadiansPerS = 7.292115e-5;
    private const double EquatorSpeedOverC = RotationRadiansPerS * EquatorialRadiusKm / PhysicalConstants.LightKmPerS;

    private readonly Matrix northEastUp;

    /// <summary>From the Earth's centre, in equatorial radii.</summary>
    private readonly Vector position;

    /// <summary>From the Earth's rotation, in units of the speed of light.</summary>
    private readonly Vector velocity;

    internal Horizon(Site site, bool diurnalAberration)
    {
        Site = site;
        var (sinLatitude, cosLatitude) = Math.SinCos(site.Latitude.Radians);
        var (sinLongitude, cosLongitude) = Math.SinCos(site.Longitude.Radians);
        var up = new Vector(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
        var north = new Vector(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        var east = new Vector(-sinLongitude, cosLongitude, 0);
        northEastUp = new Matrix(north, east, up);

        var primeVerticalRadius = 1 / Math.Sqrt(1 - SquaredEccentricity * sinLatitude * sinLatitude);
        var height = site.HeightMetres / 1000 / EquatorialRadiusKm;
        var footOfNormal = new Vector(0, 0, -primeVerticalRadius * SquaredEccentricity * sinLatitude);
        position = footOfNormal + up * (primeVerticalRadius + height);
        velocity = diurnalAberration ? new Vector(-position.Y, position.X, 0) * EquatorSpeedOverC : default;
    }

    public Site Site { get; }

    /// <summary>The sine of a body's geocentric altitude: a cheap way to tell that it is well up.</summary>
    public double RoughSineOfAltitude(in GeocentricPlace place) => northEastUp.Z.Dot(place.Direction);

    /// <summary>Applies polar motion, parallax with the light time to the site, and diurnal aberration.</summary>
    public HorizontalPlace See(in GeocentricPlace place, Pole pole)
    {
        var direction = FromConventionalPole(place.Direction, pole);
        var semidiameter = place.Semidiameter;
        if (place.Parallax != Zero)
        {
            // Lengths are in units of the body's present distance from the Earth's centre.
            var site = position * Sin(place.Parallax);
            semidiameter = Asin(Sin(semidiameter) / (direction - site).Length);

            // Light that reaches the site left the body at another instant than light that reaches the centre.
            var distanceAtEmission = 1 - direction.Dot(place.Velocity);
            var fromSite = direction * distanceAtEmission - site;
            direction = (fromSite + place.Velocity * (distanceAtEmission - fromSite.Length)).Unit;
        }

        var (north, east, up) = northEastUp * (direction + velocity);
        var azimuth = Atan2(east, north).Positive();
        var zenithDistance = Atan2(Math.Sqrt(north * north + east * east), up);
        return new HorizontalPlace(azimuth, zenithDistance, semidiameter);
    }

    /// <summary>Applies polar motion, as a small rotation.</summary>
    private static Vector FromConventionalPole(Vector direction, Pole pole)
    {
        var (x, y, z) = direction;
        return new Vector(x + pole.X.Radians * z, y - pole.Y.Radians * z, z - pole.X.Radians * x + pole.Y.Radians * y);
    }
}
