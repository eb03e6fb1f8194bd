using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>A book that is ready to be recorded, or else why a file was refused.</summary>
internal sealed record Arrival(string Name, ImportBook? Book, RefusalException? Refusal = null);

/// <summary>Reads and checks the next bundle of books on another core, while the one before is being recorded.</summary>
internal sealed class ReadingAhead(IReadOnlyList<(string Name, Func<byte[]> Read)> files, ImportOptions options, Constants constants)
{
    /// <summary>Enough to spread the cost of a transaction, and few enough that others do not wait long for the register.</summary>
    private const int BooksInBundle = 20;

    private const int BytesInBundle = 1 << 20;

    public async IAsyncEnumerable<Arrival[]> BundlesAsync()
    {
        using var bundles = Bundles().GetEnumerator();
        var next = Task.Run(bundles.MoveNext);
        try
        {
            while (await next)
            {
                var bundle = bundles.Current;
                next = Task.Run(bundles.MoveNext);
                yield return bundle;
            }
        }
        finally
        {
            // The caller closes the files when this returns.
            await Task.WhenAny(next);
        }
    }

    private IEnumerable<Arrival[]> Bundles()
    {
        List<Arrival> bundle = [];
        foreach (var arrival in files.SelectMany(file => ArrivalsOf(file.Name, file.Read)))
        {
            bundle.Add(arrival);
            if (bundle.Count == BooksInBundle || bundle.Sum(one => one.Book?.File.Length) > BytesInBundle)
            {
                yield return [.. bundle];
                bundle.Clear();
            }
        }

        yield return [.. bundle];
    }

    private Arrival[] ArrivalsOf(string name, Func<byte[]> read)
    {
        try
        {
            var content = read();
            var books = BookFiles.Find(content, name);
            var isOneOfMany = files.Count > 1 || books.Count > 1;
            return options.Replaces is not null && books.Count > 1
                ? throw new RefusalException($"it holds {books.Count} books, and only one can replace a session.")
                : [.. books.Select((book, part) => ArrivalOf(book, part, new(name, content), isOneOfMany))];
        }
        catch (RefusalException refusal)
        {
            return [new(name, null, refusal)];
        }
    }

    private Arrival ArrivalOf(UnreadBook book, int part, NamedFile file, bool isOneOfMany)
    {
        try
        {
            var found = book.Read();
            var original = Original.Of(file.Name, file.Content, part, found.Book).MadeFrom(options.Sources);
            return new(book.Name, new(found, original, file.Content, options)
            {
                IsOneOfMany = isOneOfMany,
                IsKnownToReduce = Reduces(found.Book),
            });
        }
        catch (RefusalException refusal)
        {
            return new(book.Name, null, refusal);
        }
    }

    /// <summary>Where it cannot be told without the ledger, or the book is at fault, that is left to the handler.</summary>
    private bool Reduces(FieldBook book)
    {
        try
        {
            return !(Journals.MayServe(book) && BookSummary.Of(book).NeedsJournal) && Reducer.Reduce(book, constants) is not null;
        }
        catch (RefusalException)
        {
            return false;
        }
    }
}
