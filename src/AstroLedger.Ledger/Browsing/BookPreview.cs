using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Results;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Browsing;

/// <summary>A book that is not recorded yet, as it was understood, and what it gives by itself.</summary>
/// <param name="Findings">The reader's notes, then the reduction's findings.</param>
public sealed record BookPreview(
    string Name,
    IReadOnlyList<HeaderView> Header,
    IReadOnlyList<RowView> Rows,
    SessionResult? Result,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>The books of a file, without those that cannot be read: an import's dry run says why.</summary>
    public static async Task<IReadOnlyList<BookPreview>> ListAsync(IQuerySession db, string name, Func<byte[]> read)
    {
        var constants = await LedgerConstants.AdoptedAsync(db);
        var unread = UnlessRefused(() => BookFiles.Find(read(), name)) ?? [];
        var previews = new List<BookPreview>();
        foreach (var found in unread.Select(book => UnlessRefused(book.Read)).OfType<BookInFile>())
        {
            var journal = await Journals.LoadForBookAsync(db, found.Book);
            var result = UnlessRefused(() => Reducer.Reduce(found.Book, constants, journal));
            Finding[] findings = [.. found.Notes, .. result?.Findings ?? []];
            previews.Add(new(found.Name, HeaderView.List(found.Book), RowView.List(found.Book), result, findings));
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
