namespace AstroLedger.Reduction.Results;

/// <summary>The deflection of the vertical: ξ northward and η eastward.</summary>
/// <remarks>A component is null where its astronomic or its geodetic coordinate is not known.</remarks>
public sealed record Deflection(double? XiArcsec, double? EtaArcsec)
{
    /// <summary>The standard error of ξ from the scatter, where the astronomic latitude has one.</summary>
    public double? XiSigmaArcsec { get; init; }

    /// <summary>The same from all the errors of that latitude, and the stated error of the geodetic one.</summary>
    public double? XiTotalSigmaArcsec { get; init; }

    public double? EtaSigmaArcsec { get; init; }

    public double? EtaTotalSigmaArcsec { get; init; }

    /// <summary>That of the scatter in ξ and η, where latitude and longitude were solved for together.</summary>
    public double? Correlation { get; init; }

    /// <summary>The whole angle between the plumb line and the normal; null unless both components are known.</summary>
    public double? TotalArcsec { get; init; }

    /// <summary>The standard error of <see cref="TotalArcsec"/>, from all the errors of both components.</summary>
    public double? TotalSigmaArcsec { get; init; }

    /// <summary>The direction from the normal to the zenith, from north through east.</summary>
    public double? AzimuthDegrees { get; init; }

    /// <summary>That of the geodetic coordinates; null where a book gives them and names none.</summary>
    public string? Datum { get; init; }

    /// <summary>The astronomic position that it rests on, in words.</summary>
    public string? Source { get; init; }

    /// <summary>The station's height, at which it holds: the ellipsoidal one, else a book's.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>What a book or the geoid of the constants gives for it. It has no part in the values above.</summary>
    public ModelDeflection? Model { get; init; }

    /// <summary>Null where the constants have no geoid, or it does not reach the station.</summary>
    public ModelGeoid? Geoid { get; init; }
}
