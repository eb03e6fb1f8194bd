using System.Text.Json.Serialization;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Reduction.Results;

/// <summary>What one session determines.</summary>
/// <remarks>It is printed and stored as it is, so none of its members may be renamed or removed.</remarks>
public sealed record SessionResult
{
    public required string Method { get; init; }

    public string? Station { get; init; }

    public required ConstantsName Constants { get; init; }

    /// <summary>When it was observed, at Greenwich, to the minute; null for a book with no date.</summary>
    public Period? Observed { get; init; }

    public Estimate? Latitude { get; init; }

    public Estimate? Longitude { get; init; }

    /// <summary>In the order of the book's <c>mark</c> lines.</summary>
    public IReadOnlyList<MarkAzimuth>? Azimuths { get; init; }

    /// <summary>Of the values above, where they were solved for together.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>What turns the mean clock reading into local mean time.</summary>
    public double? ClockToLocalMeanSeconds { get; init; }

    /// <summary>True bearing less compass bearing.</summary>
    public Estimate? CompassCorrection { get; init; }

    public Fix? Fix { get; init; }

    /// <summary>For a vessel under way, the instant at which it had this position, in UT to the second.</summary>
    public DateTimeOffset? FixTime { get; init; }

    public Deflection? Deflection { get; init; }

    /// <summary>True where it rests on Earth orientation that is predicted or unknown.</summary>
    public bool? Provisional { get; init; }

    /// <summary>True where the values are published ones or an abstract's, with no readings behind them.</summary>
    public bool? ReadingsLost { get; init; }

    /// <summary>For such values, what brought each to these constants; null where they stand as published.</summary>
    public IReadOnlyList<CarriedValue>? Carried { get; init; }

    /// <summary>What the book says was published at the time.</summary>
    public IReadOnlyList<PublishedValue>? Published { get; init; }

    /// <summary>The position that was taken as known, or as the first guess.</summary>
    public AssumedPosition? Assumed { get; init; }

    public ClockUsed? Clock { get; init; }

    public InstrumentErrors? Instrument { get; init; }

    public FittedValues? Fitted { get; init; }

    /// <summary>Those of <see cref="Instrument"/> that a report does not show among the fitted values.</summary>
    [JsonIgnore]
    public InstrumentErrors UnfittedErrors => new(
        Fitted?.ZenithPlaceArcsec is null ? Instrument?.ZenithPlaceArcsec : null,
        Fitted?.CollimationArcsec is null ? Instrument?.CollimationArcsec : null);

    public IReadOnlyList<SetResult> Sets { get; init; } = [];

    public IReadOnlyList<SightResult> Sights { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Each value that the session determines, with its quantity.</summary>
    public IEnumerable<NamedEstimate> Estimates() =>
        NamedEstimate.List(Latitude, Longitude, Azimuths, CompassCorrection);

}

/// <summary>A value as it was published, beside what its readings give.</summary>
/// <param name="AsRecordedDegrees">What they give with the book's own almanac and the conventions of its time.</param>
/// <param name="Degrees">What they give under the constants of this result.</param>
public sealed record PublishedValue(
    Quantity Quantity, double PublishedDegrees, double? AsRecordedDegrees, double? Degrees);

/// <summary>The time from one instant to another.</summary>
public sealed record Period(DateTimeOffset From, DateTimeOffset To);

/// <summary>The position that a reduction started from.</summary>
/// <param name="Source">
/// <c>model</c> where either coordinate is a model's, else <c>station</c> where either came from outside the book,
/// else <c>header</c>.
/// </param>
public sealed record AssumedPosition(double LatitudeDegrees, double LongitudeDegrees, string Source)
{
    internal const string OfModel = "model";
}

/// <summary>The errors of a theodolite as this session shows them; where it cannot, as the book gives them.</summary>
public sealed record InstrumentErrors(double? ZenithPlaceArcsec, double? CollimationArcsec);

/// <summary>The quality of a position from altitudes.</summary>
/// <param name="Ellipse">The standard error ellipse, on the ground.</param>
/// <param name="CommonErrorArcsec">What all the altitudes are too high by, where that was solved for.</param>
/// <param name="SetDegrees">The direction from the assumed position to the fix.</param>
public sealed record Fix(ErrorEllipse? Ellipse, double? CommonErrorArcsec, double? SetDegrees, double? DistanceMiles);

public sealed record ErrorEllipse(double MajorArcsec, double MinorArcsec, double MajorAzimuthDegrees);

/// <summary>One set's value of one quantity.</summary>
/// <param name="FaceSplitArcsec">Face left less face right, where the set has both.</param>
/// <param name="Side">
/// East or west of the meridian; for a latitude, north or south of the zenith. It is null where the set has both.
/// </param>
public sealed record SetResult(
    string Set,
    Quantity Quantity,
    double Degrees,
    double ResidualArcsec,
    bool Used,
    double? FaceSplitArcsec,
    Side? Side,
    IReadOnlyList<int> Lines);

/// <summary>What became of one sight.</summary>
/// <param name="ResidualArcsec">Its value less that of the others on its face, in seconds of the quantity.</param>
public sealed record SightResult(int Line, bool Used, double? ResidualArcsec)
{
    /// <summary>Where each circle gives its own equation, that of the horizontal reading: read less adjusted.</summary>
    public double? HorizontalResidualArcsec { get; init; }

    /// <summary>Likewise that of the zenith distance. <see cref="ResidualArcsec"/> is then the worse one.</summary>
    public double? VerticalResidualArcsec { get; init; }

    /// <summary>The residual that a table shows beside <see cref="VerticalResidualArcsec"/>.</summary>
    [JsonIgnore]
    public double? DirectionOrOnlyResidualArcsec =>
        VerticalResidualArcsec is null ? ResidualArcsec : HorizontalResidualArcsec;

    public string? Set { get; init; }

    public required string Target { get; init; }

    /// <summary><c>L</c> or <c>R</c>.</summary>
    public string? Face { get; init; }

    /// <summary>Its instant in UT1, as a modified Julian date.</summary>
    public double? Mjd { get; init; }

    public double? AzimuthDegrees { get; init; }

    public double? AltitudeDegrees { get; init; }

    /// <summary>
    /// Why it is not used: <c>rejected</c>, <c>blunder</c>, <c>impossible</c>, <c>incomplete</c>, <c>unpaired</c>,
    /// <c>unbalanced</c>, <c>not carried</c> or <c>not needed</c>.
    /// </summary>
    public string? LeftOut { get; init; }
}
