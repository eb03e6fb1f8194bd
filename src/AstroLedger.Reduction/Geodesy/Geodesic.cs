using System.Collections.Concurrent;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;
using Solver = GeographicLib.Geodesic;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>The shortest line between two places on an ellipsoid.</summary>
/// <remarks>Karney's algorithms (2013) are good to 15 nm at any length. Heights play no part.</remarks>
/// <param name="Azimuth">Of the end, at the start.</param>
/// <param name="BackAzimuth">Of the start, at the end.</param>
public readonly record struct Geodesic(double Metres, Angle Azimuth, Angle BackAzimuth)
{
    private static readonly ConcurrentDictionary<(double Radius, double Flattening), Solver> Solvers = new();

    /// <summary>The inverse problem.</summary>
    public static Geodesic Between(Site from, Site to, Ellipsoid ellipsoid)
    {
        var line = SolverFor(ellipsoid)
            .Inverse(from.Latitude.Degrees, from.Longitude.Degrees, to.Latitude.Degrees, to.Longitude.Degrees);
        var backAzimuth = FromDegrees(line.Azimuth2) + Straight;
        return new Geodesic(line.Distance, FromDegrees(line.Azimuth1).Positive(), backAzimuth.Positive());
    }

    /// <summary>The direct problem: where a line ends. A negative length runs backwards.</summary>
    public static Site End(Site from, Angle azimuth, double metres, Ellipsoid ellipsoid)
    {
        var end = SolverFor(ellipsoid).Direct(from.Latitude.Degrees, from.Longitude.Degrees, azimuth.Degrees, metres);
        return new Site(FromDegrees(end.Latitude), FromDegrees(end.Longitude), from.HeightMetres);
    }

    private static Solver SolverFor(Ellipsoid ellipsoid) =>
        Solvers.GetOrAdd((ellipsoid.RadiusMetres, ellipsoid.Flattening), key => new(key.Radius, key.Flattening));
}
