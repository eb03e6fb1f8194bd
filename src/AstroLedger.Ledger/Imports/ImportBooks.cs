namespace AstroLedger.Ledger;

/// <summary>
/// Does in one transaction what <see cref="ImportBook"/> would do for each, as long as they are new or unchanged. It stops before
/// any other, such as a changed copy or one that is to be refused.
/// </summary>
/// <param name="Books">Each is <see cref="ImportBook.IsPlain"/>.</param>
public sealed record ImportBooks(IReadOnlyList<ImportBook> Books);

/// <param name="Books">What became of the first so many.</param>
public sealed record BooksImported(IReadOnlyList<Imported> Books);

public static class ImportBooksHandler
{
    public static async Task<BooksImported> Handle(ImportBooks command, IDocumentSession db)
    {
        await db.LockRegisterAsync();
        var known = await BookIdentity.WithContentsAsync(db, command.Books.Select(book => book.Original.Content));
        var shelf = await Shelf.ForAsync(db, [.. command.Books.Where(book => !known.ContainsKey(book.Original.Content))]);
        var (imported, recorded) = (new List<Imported>(), new HashSet<string>());
        try
        {
            foreach (var book in command.Books)
            {
                if (known.TryGetValue(book.Original.Content, out var same))
                {
                    imported.Add(await ImportBookHandler.UnchangedAsync(book, same, db));
                }
                else if (recorded.Add(book.Original.Content) && shelf.CopiedBy(book) is null)
                {
                    imported.Add(shelf.Record(book));
                }
                else
                {
                    break;
                }
            }
        }
        catch (ConflictException)
        {
            // It comes again by itself, and is refused then.
        }

        return new(imported);
    }
}
