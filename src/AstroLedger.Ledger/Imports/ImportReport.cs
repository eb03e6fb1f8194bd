namespace AstroLedger.Ledger.Imports;

/// <summary>What became of some files. A book that is refused stops no other.</summary>
/// <param name="Journals">The books of time signals alone.</param>
public sealed record ImportReport(
    IReadOnlyList<Imported> Sessions, IReadOnlyList<Imported> Journals, IReadOnlyList<RefusedBook> Refused)
{
    public bool DryRun { get; init; }

    /// <summary>The files of a folder or an archive that were not taken for field books.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];
}

public enum ImportOutcome
{
    Recorded,
    Amended,
    Unchanged,
}

/// <summary>What became of one book.</summary>
/// <param name="Id">Of its session, or of its chronometer. It is empty for a new one in a dry run.</param>
/// <param name="Notes">The amendments that it made, and what the reader passed over or assumed.</param>
public sealed record Imported(
    Guid Id, string File, string? Station, ImportOutcome Outcome, IReadOnlyList<string> Notes)
{
    /// <summary>Set for a book of time signals alone.</summary>
    public string? Chronometer { get; init; }
}

/// <param name="IsConflict">Whether the book is sound in itself, and only at odds with what the ledger holds.</param>
public sealed record RefusedBook(string File, string Message, bool IsConflict);
