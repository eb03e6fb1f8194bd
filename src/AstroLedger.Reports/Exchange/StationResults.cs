namespace AstroLedger.FieldBooks;

/// <summary>A station's values, as they are handed to another program.</summary>
/// <param name="Position">Its astronomic position; a coordinate that it has not determined is the one assumed.</param>
public sealed record StationResults(string Station, Site? Position, IReadOnlyList<HandedValue> Values);

/// <param name="Quantity"><c>latitude</c>, <c>longitude</c> or <c>azimuth</c>.</param>
/// <param name="SigmaArcsec">The standard error from the scatter.</param>
/// <param name="TotalSigmaArcsec">With the rest of the error budget. An adjustment is given this one.</param>
public sealed record HandedValue(string Quantity, double Degrees, double? SigmaArcsec, double TotalSigmaArcsec, ConstantsName Constants)
{
    public const string Azimuth = "azimuth";

    public string? Mark { get; init; }

    public int? DegreesOfFreedom { get; init; }

    public double? GeodeticDegrees { get; init; }

    public string? Grid { get; init; }

    public double? GridDegrees { get; init; }

    public Period? Observed { get; init; }

    /// <summary>What a user of the value should know, such as that it is provisional.</summary>
    public string? Remark { get; init; }

    public string? Programme { get; init; }

    public string? ApprovedBy { get; init; }

    public DateTimeOffset? ApprovedAt { get; init; }

    public static HandedValue Of(string quantity, Estimate value, ConstantsName constants)
    {
        var azimuth = value as MarkAzimuth;
        return new(azimuth is null ? quantity : Azimuth, value.Degrees, value.SigmaArcsec, value.TotalSigmaArcsec, constants)
        {
            Mark = azimuth?.Mark,
            DegreesOfFreedom = value.DegreesOfFreedom,
            GeodeticDegrees = azimuth?.GeodeticDegrees,
            Grid = azimuth?.Grid,
            GridDegrees = azimuth?.GridDegrees,
        };
    }
}
