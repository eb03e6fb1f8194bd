using System.Threading.Channels;
using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Reads and checks the next files on another core, while the books before them are being recorded.</summary>
internal static class ReadingAhead
{
    private const int FilesAhead = 4;

    /// <summary>Each file in its turn, with a task that gives its books or holds its refusal.</summary>
    public static async IAsyncEnumerable<(string Name, Task<List<ImportBook>> Books)> OfAsync(
        IReadOnlyList<(string Name, Func<byte[]> Read)> files, ImportOptions options, Constants constants)
    {
        var ready = Channel.CreateBounded<(string, Task<List<ImportBook>>)>(FilesAhead);
        using var abandoned = new CancellationTokenSource();
        var reading = Task.Run(async () =>
        {
            foreach (var (name, read) in files)
            {
                // One at a time: the files of an archive share its stream.
                var books = Task.Run(() => BooksIn(name, read(), options, constants, isAlone: files.Count == 1));
                await Task.WhenAny(books);
                await ready.Writer.WriteAsync((name, books), abandoned.Token);
            }
        });
        try
        {
            for (var left = files.Count; left > 0; left--)
            {
                yield return await ready.Reader.ReadAsync();
            }
        }
        finally
        {
            await abandoned.CancelAsync();
            await Task.WhenAny(reading);
        }
    }

    private static List<ImportBook> BooksIn(string name, byte[] content, ImportOptions options, Constants constants, bool isAlone)
    {
        var books = BookFiles.Read(content, name);
        ImportBook Command(BookInFile found, int part) =>
            new(found, Original.Of(name, content, part, found.Book).MadeFrom(options.Sources), content, options)
            {
                IsOneOfMany = !isAlone || books.Count > 1,
                IsKnownToReduce = Reduces(found.Book, constants),
            };
        return options.Replaces is not null && books.Count > 1
            ? throw new RefusalException($"it holds {books.Count} books, and only one can replace a session.")
            : [.. books.Select(Command)];
    }

    /// <summary>Where it cannot be told without the ledger, or the book is at fault, that is left to the handler.</summary>
    private static bool Reduces(FieldBook book, Constants constants)
    {
        try
        {
            return !Journals.MayServe(book) && Reducer.Reduce(book, constants) is not null;
        }
        catch (RefusalException)
        {
            return false;
        }
    }
}
