using System.Text.Json.Serialization;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Results;

/// <summary>A value with its errors.</summary>
/// <remarks>The errors are in seconds of its own coordinate: a longitude's are not multiplied by cos φ.</remarks>
public record Estimate
{
    public required double Degrees { get; init; }

    /// <summary>The standard error from the scatter; null where there is nothing to scatter.</summary>
    public double? SigmaArcsec { get; init; }

    public int DegreesOfFreedom { get; init; }

    /// <summary>The root of the sum of the squares of the budget.</summary>
    public double TotalSigmaArcsec { get; init; }

    /// <summary>
    /// The scatter, or without one what the instrument should give, and then the errors that scatter cannot show.
    /// </summary>
    public IReadOnlyList<BudgetItem> Budget { get; init; } = [];

    /// <summary>For a station's value, the sessions that it combines.</summary>
    public IReadOnlyList<Contribution>? Sessions { get; init; }

    /// <summary>For a station's value from several nights, the greatest of their means less the least.</summary>
    public double? BetweenNightsArcsec { get; init; }

    /// <summary>For a station's current value, when the occupation that determined it was observed.</summary>
    public Period? Observed { get; init; }

    [JsonIgnore]
    public Angle Angle => FromDegrees(Degrees);
}

/// <summary>The astronomic azimuth of a mark, from north through east, between the centres of both.</summary>
public sealed record MarkAzimuth : Estimate
{
    [JsonPropertyOrder(-1)]
    public required string Mark { get; init; }

    /// <summary>The correction for an eccentric station or target, which the value includes.</summary>
    public double? CentringArcsec { get; init; }

    /// <summary>The geodetic azimuth less the astronomic one.</summary>
    public double? LaplaceArcsec { get; init; }

    /// <summary>The astronomic position that the Laplace correction rests on, in words.</summary>
    public string? LaplaceSource { get; init; }

    public double? GeodeticDegrees { get; init; }

    /// <summary>The standard error of the geodetic azimuth, from the scatter in the azimuth and the position.</summary>
    public double? GeodeticSigmaArcsec { get; init; }

    /// <summary>The same from all their errors. It is null where the Laplace correction is only assumed.</summary>
    public double? GeodeticTotalSigmaArcsec { get; init; }

    /// <summary>The line as coordinates give it, where the station and the mark both have them.</summary>
    public MarkLine? FromCoordinates { get; init; }

    /// <summary>The name of the map grid that <see cref="GridDegrees"/> is a bearing on.</summary>
    public string? Grid { get; init; }

    /// <summary>The projection in PROJ's notation, from longitude and latitude. Null for a built-in zone.</summary>
    public string? GridPipeline { get; init; }

    /// <summary>How the coordinates were brought to the grid's datum, if they are on another.</summary>
    public Transformation? Transformation { get; init; }

    /// <summary>The geodetic azimuth on the grid's datum, less that on the station's.</summary>
    public double? DatumChangeArcsec { get; init; }

    public double? ConvergenceDegrees { get; init; }

    /// <summary>What a projection that does not keep angles adds to the bearing.</summary>
    public double? DistortionArcsec { get; init; }

    public double? ArcToChordArcsec { get; init; }

    /// <summary>Clockwise from grid north, whichever way the grid's axes run.</summary>
    public double? GridDegrees { get; init; }

    /// <summary>The same from grid south, where that is the grid's custom.</summary>
    public double? GridFromSouthDegrees { get; init; }

    internal static MarkAzimuth FromEstimate(string mark, Estimate value) => new()
    {
        Mark = mark,
        Degrees = value.Degrees,
        SigmaArcsec = value.SigmaArcsec,
        DegreesOfFreedom = value.DegreesOfFreedom,
        TotalSigmaArcsec = value.TotalSigmaArcsec,
        Budget = value.Budget,
        Sessions = value.Sessions,
        BetweenNightsArcsec = value.BetweenNightsArcsec,
    };
}

/// <summary>One source of error, and the standard error that it gives a value.</summary>
public sealed record BudgetItem(string Source, double Arcsec);

/// <summary>One session's part in a station's value.</summary>
/// <param name="Weight">Its share of the station's value; the shares add up to 1.</param>
/// <param name="Night">The date on which its night began, at local noon.</param>
/// <param name="DifferenceArcsec">The session's value less the station's.</param>
public sealed record Contribution(Guid Session, DateOnly? Night, double Weight, double DifferenceArcsec);
