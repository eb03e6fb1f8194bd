using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Sky;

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

    /// <summary>Set where the one book is made from an instrument's file.</summary>
    public Transcript? Transcript { get; init; }

    /// <summary>How the files are to be read, where they are tables of results.</summary>
    public TableMapping Mapping { get; init; } = TableMapping.None;

    /// <summary>Is told how many of how many rows of a table have been read.</summary>
    public Action<int, int>? RowProgress { get; init; }

    /// <summary>
    /// If set, each book takes its choices from its own answer, and is recorded only as its preview showed it.
    /// </summary>
    public IReadOnlyDictionary<string, BookAnswer>? Answers { get; init; }

    /// <summary>The <see cref="Imported.Digest"/> that the book's outcome must have, if it was previewed.</summary>
    public string? Previewed { get; init; }

    /// <summary>Is given a book's file and the name of its grid's WKT file, and finds that file if it can.</summary>
    public Func<string, string, NamedFile?>? FindGridFile { get; init; }

    /// <summary>The WKT file of the one book that these options are for.</summary>
    internal NamedFile? GridFile { get; init; }

    /// <summary>The files that are kept with a book: an instrument's and its companions, and its grid's.</summary>
    internal IReadOnlyList<NamedFile> Sources =>
        [.. Transcript?.Sources ?? [], .. new[] { GridFile }.OfType<NamedFile>()];

    internal void RequireConsistent(int bookCount)
    {
        if (Replaces is not null && (AsNew || bookCount > 1))
        {
            const string Message = "Only one book can replace a session, and it cannot be a new one as well.";
            throw new RefusalException(Message) { Field = "replaces" };
        }
    }
}
