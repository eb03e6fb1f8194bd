using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Levelling;

/// <summary>The geoid along a line of stations.</summary>
/// <param name="Points">In the order of the line. That of a loop ends with its first station again.</param>
/// <param name="Misclosure">Null unless the line is a loop.</param>
/// <param name="Model">Null unless a geoid model reaches two of the stations.</param>
public sealed record GeoidProfile(
    IReadOnlyList<ProfilePoint> Points, Misclosure? Misclosure, ModelFit? Model, IReadOnlyList<Finding> Findings);

/// <param name="DistanceMetres">Along the line, from its first station.</param>
/// <param name="GeoidMetres">The geoid's height above the ellipsoid, less that at the first station.</param>
/// <param name="SigmaMetres">Its standard error, from those of the deflections.</param>
public sealed record ProfilePoint(string Station, double DistanceMetres, double GeoidMetres, double SigmaMetres)
{
    /// <summary>As observed at the station; null where it was not.</summary>
    public double? XiArcsec { get; init; }

    public double? EtaArcsec { get; init; }

    public double? HeightMetres { get; init; }

    /// <summary>What was taken from ξ for the normal curvature of the plumb line; null without a height.</summary>
    public double? CurvatureArcsec { get; init; }

    /// <summary>The model's geoid, made to agree at the first station that it reaches; null beyond it.</summary>
    public double? ModelMetres { get; init; }

    /// <summary>The levelled geoid less the model's.</summary>
    public double? DifferenceMetres => GeoidMetres - ModelMetres;
}

/// <summary>The height at which a loop returns to its first station, which should be zero.</summary>
public sealed record Misclosure(double Metres, double SigmaMetres);

/// <summary>How a profile agrees with a geoid model.</summary>
/// <param name="ScatterMetres">The root mean square of the differences, about their mean.</param>
public sealed record ModelFit(string Name, double ScatterMetres);
