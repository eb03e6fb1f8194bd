using System.Text;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ResultTables;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.FieldBooks.Writing;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Imports;

/// <summary>Either the command that records a book, or why the book could not be read.</summary>
internal sealed record PreparedBook(ImportBook? Command, RefusedBook? Refusal = null);

/// <summary>Reads and checks the next batch of books on another core, while the one before is being recorded.</summary>
internal sealed class BatchReader(
    IReadOnlyList<(string Name, Func<byte[]> Read)> files,
    ImportOptions options,
    ReductionConstants constants,
    IDocumentStore store)
{
    /// <summary>Enough to spread the cost of a transaction, and few enough that others do not wait long.</summary>
    private const int BooksInBatch = 20;

    /// <summary>A preview shows this many rows of a table as they were understood.</summary>
    private const int RowsShown = 10;

    private const int BytesInBatch = 1 << 20;

    /// <summary>A file whose reading allocates more than this is no ordinary field book.</summary>
    private const long BytesOfLargeFile = 50L << 20;

    /// <summary>The tables of results that have been met so far.</summary>
    public List<ImportedTable> Tables { get; } = [];

    public async IAsyncEnumerable<PreparedBook[]> ReadAsync()
    {
        using var batches = Batches().GetEnumerator();
        var reading = Task.Run(ReadNextAsync);
        try
        {
            while (await reading is { } batch)
            {
                reading = Task.Run(ReadNextAsync);
                yield return batch;
            }
        }
        finally
        {
            // The caller closes the files next, so the reading must end first. A fault in it no longer matters.
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        async Task<PreparedBook[]?> ReadNextAsync() => batches.MoveNext() ? await CheckAsync(batches.Current) : null;
    }

    private static PreparedBook Refuse(string name, string message, RefusalException refusal) =>
        new(Command: null, RefusedBook.FromRefusal(name, message, refusal));

    /// <summary>A book that needs PROJ where there is none holds up no other.</summary>
    private static PreparedBook Refuse(string name, ProjUnavailableException lack) =>
        Refuse(name, $"{name}: {lack.Message}", new RefusalException(lack.Message, "needs-proj"));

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
    private IEnumerable<PreparedBook> PrepareAndRelease(string name, Func<byte[]> read)
    {
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        var books = PrepareFile(name, read);
        if (GC.GetAllocatedBytesForCurrentThread() - allocatedBefore > BytesOfLargeFile)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return books;
    }

    private IEnumerable<PreparedBook> PrepareFile(string name, Func<byte[]> read)
    {
        try
        {
            var file = new NamedFile(name, read());
            var (books, tables) = BookFiles.Open(file.Content, name, options.Mapping);
            if (tables.Count > 0)
            {
                return tables.Select(table => PrepareTable(table, file)).ToList().SelectMany(rows => rows);
            }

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
            var forBook = options with { GridFile = FindGridFile(found.Book, file.Name) };
            found = found with { Book = GridFiles.Embed(found.Book, forBook.GridFile) };
            var original = Original.Describe(file, part, found.Book, forBook.Sources);
            return new PreparedBook(new ImportBook(found, original, file.Content, forBook)
            {
                IsOneOfMany = isOneOfMany,
            });
        }
        catch (BookException faults)
        {
            return Refuse(book.Name, faults.Message, faults);
        }
    }

    private NamedFile? FindGridFile(FieldBook book, string bookFile) =>
        GridFiles.NamedIn(book) is { } name ? options.FindGridFile?.Invoke(bookFile, name) : null;

    /// <summary>The table is read at once. A row's command is made only when its turn comes.</summary>
    private IEnumerable<PreparedBook> PrepareTable(ResultTable table, NamedFile file)
    {
        var name = table.Name;
        List<ResultRow> rows = [];
        try
        {
            rows = table.ReadRows().ConvertAll(
                row => row with { Book = GridFiles.Embed(row.Book, FindGridFile(row.Book, file.Name)) });
            RequireOneRowForChoices(name, rows.Count);
        }
        catch (RefusalException refusal)
        {
            return [Refuse(name, refusal.Message, refusal)];
        }
        finally
        {
            string[] notes = [.. table.Notes.Select(Imported.Describe)];
            Tables.Add(new ImportedTable(name, table.Columns, notes) { FirstRows = [.. rows.Take(RowsShown)] });
        }

        var source = Original.Identify(file);
        return rows.Select((row, index) =>
        {
            options.RowProgress?.Invoke(index + 1, rows.Count);
            return PrepareRow(row, $"{name}:{row.Number}", source, file.Content);
        });
    }

    private void RequireOneRowForChoices(string table, int rowCount)
    {
        if (rowCount > 1 && (options.AsNew || options.Replaces is not null || options.Station is not null))
        {
            var message = $"{table}: the station that is meant, or which session it is, can be said of one row only. "
                + "Choose the row.";
            throw new ConflictException(message) { Field = "row" };
        }
    }

    /// <summary>A row is kept as a small book, with which a corrected row is compared as any copy is.</summary>
    private PreparedBook PrepareRow(ResultRow row, string place, SourceFile table, byte[] tableFile)
    {
        if (row.Problems.Count > 0)
        {
            return new PreparedBook(null, RefusedBook.FromRow(place, row.Number, new BookException(row.Problems)));
        }

        var name = $"{Path.GetFileNameWithoutExtension(table.Name)}-row-{row.Number}.csv";
        var file = new NamedFile(name, Encoding.UTF8.GetBytes(BookWriter.ToCsv(row.Book)));
        var book = new BookInFile(place, row.Book, Notes: []);
        return new PreparedBook(new ImportBook(book, Original.Describe(file, row, table), file.Content, options)
        {
            Row = row,
            TableFile = tableFile,
            IsOneOfMany = true,
        });
    }

    /// <summary>Reduces each book as a check, unless the ledger has it already. That is then never refused.</summary>
    private async Task<PreparedBook[]> CheckAsync(PreparedBook[] batch)
    {
        await using var db = store.QuerySession();
        var recorded = await SameBook.ListRecordedAsync(db, batch.Select(book => book.Command).OfType<ImportBook>());
        return Array.ConvertAll(batch, book => book.Command is { } command ? CheckOrRefuse(command) : book);

        PreparedBook CheckOrRefuse(ImportBook command)
        {
            try
            {
                return new PreparedBook(Check(command));
            }
            catch (ProjUnavailableException lack)
            {
                return Refuse(command.Parsed.Name, lack);
            }
        }

        ImportBook Check(ImportBook command) => recorded.Contains(command.Original.ContentHash)
            ? command with { WasSeenRecorded = true }
            : command with { IsKnownToReduce = ReducesAlone(command.Parsed.Book) };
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

            Reducer.RequireResult(book, constants);
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }
}
