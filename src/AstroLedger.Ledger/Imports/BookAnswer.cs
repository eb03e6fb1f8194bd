namespace AstroLedger.Ledger.Imports;

/// <summary>What a person says about one book of an import, after a preview. It bears on no other book.</summary>
/// <param name="Book">Its name in the preview's report.</param>
/// <param name="Choices">Only the reason, the station, "as new" and "replaces" are taken from them.</param>
/// <param name="Previewed">The <see cref="Imported.Digest"/> that was shown; null if the book was refused.</param>
public sealed record BookAnswer(string Book, ImportChoices Choices, string? Previewed)
{
    /// <summary>It is the digest of no outcome, so a book that has it is never recorded.</summary>
    private const string NothingShown = "nothing";

    /// <summary>
    /// The answers with which the next step begins. The choices of a book that has just been recorded are spent, since
    /// "another session" would otherwise record it once more.
    /// </summary>
    public static Dictionary<string, BookAnswer> After(
        ImportReport report, IReadOnlyDictionary<string, BookAnswer> given)
    {
        var answers = new Dictionary<string, BookAnswer>();
        foreach (var book in report.Sessions.Concat(report.Journals))
        {
            answers[book.File] = report.DryRun
                ? Find(given, book.File) with { Previewed = book.Digest() }
                : Unasked(book.File);
        }

        foreach (var book in report.Refused)
        {
            answers[book.File] = Find(given, book.File) with { Previewed = null };
        }

        return answers;
    }

    internal static BookAnswer Find(IReadOnlyDictionary<string, BookAnswer> answers, string book) =>
        answers.GetValueOrDefault(book) ?? Unasked(book);

    internal async Task<ImportOptions> ToOptionsAsync(IQuerySession db, ImportOptions common)
    {
        var own = await Choices.ToOptionsAsync(db);
        own.RequireConsistent(bookCount: 1);
        return common with
        {
            Reason = own.Reason,
            Station = own.Station,
            AsNew = own.AsNew,
            Replaces = own.Replaces,
            Previewed = common.DryRun ? null : Previewed ?? NothingShown,
        };
    }

    private static BookAnswer Unasked(string book) => new(book, new ImportChoices(), Previewed: null);
}
