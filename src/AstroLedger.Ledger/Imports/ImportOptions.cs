using AstroLedger.FieldBooks.Worksheets;

namespace AstroLedger.Ledger.Imports;

/// <summary>What the user has said about the books, where the ledger cannot know.</summary>
/// <param name="Reason">Lets a changed copy of a recorded book be recorded as amendments.</param>
/// <param name="Station">The station that is meant, whatever the header says and however far away it is.</param>
/// <param name="AsNew">It is another session, however like a recorded one it looks.</param>
/// <param name="Replaces">It is a changed copy of this session, however unlike it looks.</param>
public sealed record ImportOptions(
    string? Reason = null, string? Station = null, bool AsNew = false, Guid? Replaces = null)
{
    /// <summary>Every book is read, reduced and compared with the ledger, and nothing is recorded.</summary>
    public bool DryRun { get; init; }

    /// <summary>Each session becomes one of this programme's own, whether or not it was recorded before.</summary>
    public string? Programme { get; init; }

    /// <summary>Where the book is a transcript: the instrument's file and its companions, to be kept with it.</summary>
    public IReadOnlyList<NamedFile> TranscribedFrom { get; init; } = [];
}
