using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Exchange;

/// <summary>A station's values, as they are exported to another program.</summary>
/// <param name="Position">Its astronomic position. A coordinate that it has not determined is the one assumed.</param>
public sealed record StationResults(string Station, Site? Position, IReadOnlyList<ExportedValue> Values)
{
    public string? Identifier { get; init; }

    public IReadOnlyList<OwnField> OwnFields { get; init; } = [];

    public string? Description { get; init; }

    public GeodeticPosition? Geodetic { get; init; }

    public Deflection? Deflection { get; init; }

    /// <summary>Of several that were approved, it is the last.</summary>
    public ExportedValue? Latitude => Values.LastOrDefault(value => value.Quantity == Quantity.Latitude);

    /// <inheritdoc cref="Latitude"/>
    public ExportedValue? Longitude => Values.LastOrDefault(value => value.Quantity == Quantity.Longitude);
}

/// <summary>A latitude, a longitude or an azimuth, as it is exported to another program.</summary>
/// <param name="SigmaArcsec">The standard error from the scatter of the observations.</param>
/// <param name="TotalSigmaArcsec">The error with the rest of its budget. An adjustment is given this one.</param>
public sealed record ExportedValue(
    Quantity Quantity, double Degrees, double? SigmaArcsec, double TotalSigmaArcsec, ConstantsName Constants)
{
    public string? Mark => Quantity.Mark;

    public int? DegreesOfFreedom { get; init; }

    public double? GeodeticDegrees { get; init; }

    public double? GeodeticTotalSigmaArcsec { get; init; }

    /// <summary>What the Laplace correction rests on, which may be a mere assumption.</summary>
    public string? LaplaceSource { get; init; }

    /// <inheritdoc cref="MarkAzimuth.FromCoordinates"/>
    public MarkLine? FromCoordinates { get; init; }

    public string? Grid { get; init; }

    public double? GridDegrees { get; init; }

    /// <inheritdoc cref="MarkAzimuth.GridFromSouthDegrees"/>
    public double? GridFromSouthDegrees { get; init; }

    public Period? Observed { get; init; }

    /// <summary>What a user of the value should know, such as that it is provisional.</summary>
    public string? Remark { get; init; }

    /// <summary>Whether an approved value has moved or been returned since.</summary>
    public bool IsStale { get; init; }

    /// <summary>The sessions that an approved value rests on. Another programme may have some of them too.</summary>
    public IReadOnlyList<Guid> Sessions { get; init; } = [];

    /// <summary>Whether the user says that all marks of this name are one point.</summary>
    public bool IsCommonMark { get; init; }

    public string? Programme { get; init; }

    public string? ApprovedBy { get; init; }

    public DateTimeOffset? ApprovedAt { get; init; }

    public static ExportedValue FromEstimate(Quantity quantity, Estimate estimate, ConstantsName constants)
    {
        var azimuth = estimate as MarkAzimuth;
        return new ExportedValue(quantity, estimate.Degrees, estimate.SigmaArcsec, estimate.TotalSigmaArcsec, constants)
        {
            DegreesOfFreedom = estimate.DegreesOfFreedom,
            GeodeticDegrees = azimuth?.GeodeticDegrees,
            GeodeticTotalSigmaArcsec = azimuth?.GeodeticTotalSigmaArcsec,
            FromCoordinates = azimuth?.FromCoordinates,
            Grid = azimuth?.Grid,
            GridDegrees = azimuth?.GridDegrees,
            GridFromSouthDegrees = azimuth?.GridFromSouthDegrees,
        };
    }
}
