using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>
/// Does in one transaction what <see cref="ImportBook"/> would do for each book, as long as they are new or unchanged.
/// It stops before any other, such as a changed copy or one that is to be refused.
/// </summary>
/// <param name="Books">Each is <see cref="ImportBook.CanBeBatched"/>.</param>
[StoredAs("ImportBooks")]
public sealed record ImportBooks(IReadOnlyList<ImportBook> Books);

/// <param name="Books">The outcomes of the books that were dealt with, which may be fewer than were sent.</param>
public sealed record BooksImported(IReadOnlyList<Imported> Books);

public static class ImportBooksHandler
{
    public static async Task<(IReadOnlyDictionary<string, SameBook>, ImportCandidates)> LoadAsync(
        ImportBooks command, IDocumentSession db)
    {
        await ImportLocks.LockContentsAsync(db, command.Books);
        var known = await SameBook.FindAllAsync(db, command.Books);
        var unknown = command.Books.Where(book => !known.ContainsKey(book.Original.ContentHash)).ToList();
        if (unknown.Count == 0)
        {
            return (known, new ImportCandidates([], []));
        }

        await ImportLocks.LockStationsAsync(db, unknown);
        return (known, await ImportCandidates.LoadAsync(db, unknown));
    }

    /// <param name="known">The books that the ledger has already, by their content's hash.</param>
    public static (BooksImported, NewEvents) Handle(
        ImportBooks command, IReadOnlyDictionary<string, SameBook> known, ImportCandidates candidates)
    {
        var events = new NewEvents();
        var imported = new List<Imported>();
        var newContents = new HashSet<string>();
        try
        {
            foreach (var book in command.Books)
            {
                if (known.TryGetValue(book.Original.ContentHash, out var same))
                {
                    imported.Add(same.Record(book, events));
                }
                else if (book.IsKnownToReduce
                    && newContents.Add(book.Original.ContentHash)
                    && candidates.FindEarlierCopy(book) is null)
                {
                    imported.Add(candidates.RecordNewSession(book, events));
                }
                else
                {
                    break;
                }
            }
        }
        catch (RefusalException)
        {
            // The book is sent again by itself, and is refused then.
        }

        return command.Books[0].Options.DryRun
            ? (new BooksImported(imported.ConvertAll(book => book.InDryRun())), NewEvents.None)
            : (new BooksImported(imported), events);
    }
}
