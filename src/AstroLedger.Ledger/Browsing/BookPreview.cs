using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>A book that is not recorded yet, as it was understood, and what it gives by itself under the adopted constants.</summary>
/// <param name="Findings">The reader's notes, then the reduction's findings.</param>
public sealed record BookPreview(
    string Name, IReadOnlyList<HeaderView> Header, IReadOnlyList<RowView> Rows, SessionResult? Result, IReadOnlyList<Finding> Findings)
{
    /// <summary>Without those that cannot be read: an import's dry run says why.</summary>
    public static async Task<IReadOnlyList<BookPreview>> OfAsync(IQuerySession db, string name, Func<byte[]> read)
    {
        var constants = await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias);
        var previews = new List<BookPreview>();
        var books = UnlessRefused(() => BookFiles.Find(read(), name)) ?? [];
        foreach (var found in books.Select(book => UnlessRefused(book.Read)).OfType<BookInFile>())
        {
            var journal = await Journals.ForAsync(db, found.Book);
            var result = UnlessRefused(() => Reducer.Reduce(found.Book, constants, journal));
            previews.Add(new(
                found.Name,
                [.. found.Book.Header.Select(HeaderView.Of)],
                [.. found.Book.Rows.Select(RowView.Of)],
                result,
                [.. found.Notes, .. result?.Findings ?? []]));
        }

        return previews;
    }

    private static T? UnlessRefused<T>(Func<T> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
