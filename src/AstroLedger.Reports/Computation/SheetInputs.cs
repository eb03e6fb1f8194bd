using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reports.Computation;

/// <summary>What a sheet says of a result as a whole.</summary>
/// <param name="Number">The result's place in the history of its station, or null if it is not kept.</param>
/// <param name="At">When it was computed and kept.</param>
/// <param name="Engine">The version of the engine that computed it.</param>
/// <param name="IsBehind">Whether the records have changed since.</param>
public sealed record SheetBasis(
    int? Number,
    DateTimeOffset? At,
    string Engine,
    ConstantsSet Constants,
    bool IsBehind,
    IReadOnlyList<SheetApproval> Approvals)
{
    /// <summary>The past moment that the sheet is made as of, or null for the present.</summary>
    public DateTimeOffset? AsOf { get; init; }
}

/// <param name="Degrees">The value that was approved.</param>
/// <param name="IsStale">Whether the value has moved since.</param>
public sealed record SheetApproval(
    string Programme,
    string Standard,
    Quantity Quantity,
    double Degrees,
    string Approver,
    DateTimeOffset At,
    bool IsStale);

/// <summary>A stream of events, up to the version that a result rests on.</summary>
/// <param name="Hash">The hash of its event at that version, which seals all the events before.</param>
public sealed record SheetRecord(
    Guid Id, long Version, string Hash, SheetEntry Opening, IReadOnlyList<SheetEntry> Amendments)
{
    /// <summary>Null unless it is a session that was typed from a scan.</summary>
    public SheetTyping? Typing { get; init; }

    internal string ShortId => $"{Id}"[..8];
}

/// <param name="Description">By whom, and with what outcome. It follows the word "typed".</param>
public sealed record SheetTyping(bool IsTwice, string Description);

/// <summary>Something that a person did to a record.</summary>
/// <param name="Line">The line of the book that it changed, if any.</param>
public sealed record SheetEntry(DateTimeOffset At, string Author, string What, string? Reason = null, int? Line = null);

/// <summary>A session as it stood when a result was computed.</summary>
/// <param name="Station">The station's name in the ledger, or null for a session that stands alone.</param>
/// <param name="Book">The book as it was written, with its amendments made.</param>
public sealed record SheetSession(SheetRecord Record, string? Station, FieldBook Book)
{
    public SessionResult? Result { get; init; }

    /// <summary>The steps from each sight's readings to its value.</summary>
    public IReadOnlyList<SightWorking> Working { get; init; } = [];

    /// <summary>Why it has no result, or why its result is not final.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The files that it was imported from.</summary>
    public IReadOnlyList<SourceFile> Originals { get; init; } = [];

    /// <summary>The other records whose time signals gave it its clock correction.</summary>
    public IReadOnlyList<SheetRecord> ClockSources { get; init; } = [];
}

/// <summary>A station as it stood when a result was computed.</summary>
/// <param name="Sessions">Its sessions in order of time.</param>
public sealed record SheetStation(
    SheetRecord Record, string Name, Site? FixedPosition, StationResult Result, IReadOnlyList<SheetSession> Sessions)
{
    public string? Identifier { get; init; }

    /// <summary>Whether its geodetic coordinates are its own, and not a book's.</summary>
    public bool HasOwnCoordinates { get; init; }

    public IReadOnlyList<OwnField> OwnFields { get; init; } = [];
}
