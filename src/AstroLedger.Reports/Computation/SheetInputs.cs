namespace AstroLedger.FieldBooks;

/// <summary>What a sheet says of a result as a whole.</summary>
/// <param name="Number">Its place in the history of its station; null for a result that is not kept.</param>
/// <param name="At">When it was computed and kept.</param>
/// <param name="Engine">The version that computed it.</param>
/// <param name="IsBehind">Whether the records have changed since.</param>
public sealed record SheetBasis(
    int? Number, DateTimeOffset? At, string Engine, ConstantsSet Constants, bool IsBehind, IReadOnlyList<SheetApproval> Approvals);

/// <param name="Quantity">See <see cref="Quantities"/>.</param>
/// <param name="Degrees">The value that was approved.</param>
/// <param name="IsStale">Whether the value has moved since.</param>
public sealed record SheetApproval(
    string Programme, string Standard, string Quantity, double Degrees, string Approver, DateTimeOffset At, bool IsStale);

/// <summary>A stream of events, as far as a result rests on it.</summary>
/// <param name="Hash">Of its event at that version, which seals all those before.</param>
public sealed record SheetRecord(Guid Id, long Version, string Hash, SheetEntry Opening, IReadOnlyList<SheetEntry> Amendments)
{
    internal string ShortId => $"{Id}"[..8];
}

/// <summary>Something that a person did to a record.</summary>
/// <param name="Line">Of the book, where it wrote on one.</param>
public sealed record SheetEntry(DateTimeOffset At, string Author, string What, string? Reason = null, int? Line = null);

/// <summary>A session as a result had it.</summary>
/// <param name="Station">Its name in the ledger; null for a session that stands alone.</param>
/// <param name="Book">As written, with its amendments made.</param>
public sealed record SheetSession(SheetRecord Record, string? Station, FieldBook Book)
{
    public SessionResult? Result { get; init; }

    /// <summary>See <see cref="Reducer.Working"/>.</summary>
    public IReadOnlyList<SightSheet> Working { get; init; } = [];

    /// <summary>Why it has no result, or why its result is not final.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The files that it was imported from.</summary>
    public IReadOnlyList<SourceFile> Originals { get; init; } = [];

    /// <summary>The other records whose time signals gave it its clock correction.</summary>
    public IReadOnlyList<SheetRecord> ClockSources { get; init; } = [];
}

/// <summary>A station as a result had it.</summary>
/// <param name="Sessions">In order of time.</param>
public sealed record SheetStation(
    SheetRecord Record, string Name, Site? FixedPosition, StationResult Result, IReadOnlyList<SheetSession> Sessions);
