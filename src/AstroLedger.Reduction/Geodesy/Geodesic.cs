using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The shortest line between two places on an ellipsoid.</summary>
/// <param name="Azimuth">Of the end, at the start.</param>
/// <param name="BackAzimuth">Of the start, at the end.</param>
public readonly record struct Geodesic(double Metres, Angle Azimuth, Angle BackAzimuth)
{
    private const double SettledRadians = 1e-14;
    private const int MaxIterations = 100;

    /// <summary>The inverse problem, by Vincenty (1975).</summary>
    /// <remarks>It is good to a millimetre, except between places that are nearly antipodal.</remarks>
    public static Geodesic Between(Site from, Site to, Ellipsoid ellipsoid)
    {
        var flattening = 1 / ellipsoid.InverseFlattening;
        Site OnSphere(Site site, Angle longitude) =>
            new(Atan2((1 - flattening) * Sin(site.Latitude), Cos(site.Latitude)), longitude);

        // The line is a great circle on the sphere of reduced latitudes, where it spans a little more longitude.
        var longitude = (to.Longitude - from.Longitude).Signed();
        var start = OnSphere(from, Zero);
        var end = OnSphere(to, longitude);
        var arc = new AuxiliaryArc(start, end);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var improved = longitude + arc.ExcessOfLongitude(flattening);
            var isSettled = Math.Abs((improved - end.Longitude).Radians) < SettledRadians;
            end = end with { Longitude = improved };
            arc = new AuxiliaryArc(start, end);
            if (isSettled)
            {
                break;
            }
        }

        return new Geodesic(arc.Metres(ellipsoid), Sphere.Bearing(start, end), Sphere.Bearing(end, start));
    }

    /// <summary>A great circle between two places on the auxiliary sphere.</summary>
    private readonly struct AuxiliaryArc
    {
        private readonly Angle length;

        /// <summary>The sine of the azimuth at which the circle crosses the equator.</summary>
        private readonly double sinAlpha;

        /// <summary>The cosine of twice the arc from the equator to the line's middle.</summary>
        private readonly double cosMiddle;

        public AuxiliaryArc(Site start, Site end)
        {
            length = PartialPosition.Separation([new(start)], [new(end)]);
            sinAlpha = Cos(start.Latitude) * Sin(Sphere.Bearing(start, end));
            cosMiddle = SquaredCosAlpha > 0
                ? Cos(length) - 2 * Sin(start.Latitude) * Sin(end.Latitude) / SquaredCosAlpha
                : 0;
        }

        private double SquaredCosAlpha => 1 - sinAlpha * sinAlpha;

        private double CosTwiceMiddle => 2 * cosMiddle * cosMiddle - 1;

        public Angle ExcessOfLongitude(double flattening)
        {
            var c = flattening / 16 * SquaredCosAlpha * (4 + flattening * (4 - 3 * SquaredCosAlpha));
            var series = length.Radians + c * Sin(length) * (cosMiddle + c * Cos(length) * CosTwiceMiddle);
            return new Angle((1 - c) * flattening * sinAlpha * series);
        }

        public double Metres(Ellipsoid ellipsoid)
        {
            var u2 = SquaredCosAlpha * ellipsoid.SquaredEccentricity / (1 - ellipsoid.SquaredEccentricity);
            var a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
            var b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
            var third = b / 6 * cosMiddle * (4 * Sin(length) * Sin(length) - 3) * (4 * cosMiddle * cosMiddle - 3);
            var shortening = b * Sin(length) * (cosMiddle + b / 4 * (Cos(length) * CosTwiceMiddle - third));
            var polarRadiusMetres = ellipsoid.RadiusMetres * (1 - 1 / ellipsoid.InverseFlattening);
            return polarRadiusMetres * a * (length.Radians - shortening);
        }
    }
}
