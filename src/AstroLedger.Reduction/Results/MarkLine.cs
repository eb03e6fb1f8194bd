using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reduction.Results;

/// <summary>The geodesic from a station to a mark, from the coordinates of both.</summary>
/// <param name="Position">The mark's, on the datum of the station's coordinates.</param>
/// <param name="DistanceMetres">On the ellipsoid.</param>
/// <param name="Degrees">The geodetic azimuth at the station.</param>
public sealed record MarkLine(GeodeticPosition Position, double DistanceMetres, double Degrees)
{
    /// <summary>The station that the mark is, if it is one.</summary>
    public string? Station { get; init; }

    /// <summary>What brought the mark from another datum. Its accuracy is part of the position's error.</summary>
    public Transformation? Transformation { get; init; }

    /// <summary>The geodetic azimuth of the station, at the mark.</summary>
    public double BackDegrees { get; init; }

    /// <summary>The standard error of the azimuth; null unless the coordinates of both ends state theirs.</summary>
    public double? SigmaArcsec { get; init; }

    /// <summary>The observed geodetic azimuth less this one; null where there is no Laplace correction.</summary>
    public double? DifferenceArcsec { get; init; }

    /// <summary>The standard error of that difference, where both azimuths have one.</summary>
    public double? DifferenceSigmaArcsec { get; init; }
}
