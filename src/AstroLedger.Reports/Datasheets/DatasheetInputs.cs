using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Datasheets;

/// <summary>All that a datasheet is composed from.</summary>
/// <param name="Hash">That of the kept result. Without one, it is the record hash of the station.</param>
public sealed record DatasheetStation(Guid Id, string Name, string Hash)
{
    public string? Identifier { get; init; }

    public string? Description { get; init; }

    public IReadOnlyList<OwnField> OwnFields { get; init; } = [];

    public GeodeticPosition? Geodetic { get; init; }

    /// <summary>Whether <see cref="Geodetic"/> is the station's own, and not a book's.</summary>
    public bool HasOwnCoordinates { get; init; }

    public Site? FixedPosition { get; init; }

    public DatasheetResult? Kept { get; init; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<DatasheetApproval> Approvals { get; init; } = [];

    /// <summary>Whether the records have changed since the result was computed.</summary>
    public bool IsBehind { get; init; }
}

/// <param name="Number">Its place in the station's history.</param>
public sealed record DatasheetResult(
    int Number, DateTimeOffset At, string Engine, ConstantsName Constants, StationResult Result);

public enum ApprovalStanding
{
    Stands,

    /// <summary>A value has moved, or the programme was returned. It awaits another review.</summary>
    Stale,

    /// <summary>The programme was approved again later, or cancelled.</summary>
    Superseded,
}

/// <summary>One approval of a programme.</summary>
/// <param name="Standard">With its version, and the requirements that were waived.</param>
public sealed record DatasheetApproval(
    string Programme,
    string Standard,
    string Approver,
    DateTimeOffset At,
    ApprovalStanding Standing,
    IReadOnlyList<ApprovedFigure> Values);

public sealed record ApprovedFigure(Quantity Quantity, double Degrees, double TotalSigmaArcsec);
