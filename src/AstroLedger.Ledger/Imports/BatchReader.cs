using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>Either the command that records a book, or why the book could not be read.</summary>
internal sealed record PreparedBook(ImportBook? Command, RefusedBook? Refusal = null);

/// <summary>Reads and checks the next batch of books on another core, while the one before is being recorded.</summary>
internal sealed class BatchReader(
    IReadOnlyList<(string Name, Func<byte[]> Read)> files, ImportOptions options, ReductionConstants constants)
{
    /// <summary>Enough to spread the cost of a transaction, and few enough that others do not wait long.</summary>
    private const int BooksInBatch = 20;

    private const int BytesInBatch = 1 << 20;

    /// <summary>A file whose reading allocates more than this is no ordinary field book.</summary>
    private const long BytesOfLargeFile = 50L << 20;

    public async IAsyncEnumerable<PreparedBook[]> ReadAsync()
    {
        using var batches = Batches().GetEnumerator();
        var reading = Task.Run(batches.MoveNext);
        try
        {
            while (await reading)
            {
                var batch = batches.Current;
                reading = Task.Run(batches.MoveNext);
                yield return batch;
            }
        }
        finally
        {
            // The caller closes the files next, so the reading must end first. A fault in it no longer matters.
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static PreparedBook Refuse(string name, string message, RefusalException refusal) =>
        new(Command: null, RefusedBook.FromRefusal(name, message, refusal));

    private IEnumerable<PreparedBook[]> Batches()
    {
        var batch = new List<PreparedBook>();
        foreach (var book in files.SelectMany(file => PrepareAndRelease(file.Name, file.Read)))
        {
            batch.Add(book);
            if (batch.Count == BooksInBatch || batch.Sum(prepared => prepared.Command?.File.Length) > BytesInBatch)
            {
                yield return [.. batch];
                batch.Clear();
            }
        }

        yield return [.. batch];
    }

    /// <summary>
    /// The runtime lets large buffers pile up while the machine has memory to spare, so that an archive of large files
    /// would take gigabytes. They are therefore collected after each such file.
    /// </summary>
    private PreparedBook[] PrepareAndRelease(string name, Func<byte[]> read)
    {
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        var books = PrepareFile(name, read);
        if (GC.GetAllocatedBytesForCurrentThread() - allocatedBefore > BytesOfLargeFile)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return books;
    }

    private PreparedBook[] PrepareFile(string name, Func<byte[]> read)
    {
        try
        {
            var file = new NamedFile(name, read());
            var books = BookFiles.Find(file.Content, name);
            if (options.Replaces is not null && books.Count > 1)
            {
                var message = $"{name}: it holds {books.Count} books, and only one can replace a session.";
                throw new RefusalException(message) { Field = "replaces" };
            }

            var isOneOfMany = files.Count > 1 || books.Count > 1;
            return [.. books.Select((book, part) => PrepareBook(book, part, file, isOneOfMany))];
        }
        catch (RefusalException refusal)
        {
            return [Refuse(name, refusal is BookException faults ? faults.In(name).Message : refusal.Message, refusal)];
        }
    }

    private PreparedBook PrepareBook(UnreadBook book, int part, NamedFile file, bool isOneOfMany)
    {
        try
        {
            var found = book.Read();
            var original = Original.Describe(file, part, found.Book, options.TranscribedFrom);
            return new PreparedBook(new ImportBook(found, original, file.Content, options)
            {
                IsOneOfMany = isOneOfMany,
                IsKnownToReduce = ReducesAlone(found.Book),
            });
        }
        catch (BookException faults)
        {
            return Refuse(book.Name, faults.Message, faults);
        }
    }

    /// <summary>False where a book needs a chronometer's journal or is at fault. The handler then decides.</summary>
    private bool ReducesAlone(FieldBook book)
    {
        try
        {
            if (Journals.MayBeNeededBy(book) && BookSummary.Summarise(book).NeedsJournal)
            {
                return false;
            }

            Reducer.Reduce(book, constants);
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }
}
