using System.CommandLine;
using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Computing;

/// <summary>The options that say how a file is to be read: one worksheet of it, or as an instrument's file.</summary>
internal sealed class BookOptions
{
    private readonly Option<string?> worksheet = Options.Text("--sheet", "NAME", "One sheet of a workbook.");
    private readonly InstrumentOptions instrument = new();

    public void AddTo(Command command)
    {
        command.Add(worksheet);
        instrument.AddTo(command);
    }

    /// <summary>Every book in a file, unless the options choose one.</summary>
    public IReadOnlyList<BookInFile> ReadAll(string path, ParseResult parsed)
    {
        var choosesOne = instrument.AreGiven(parsed) || parsed.Get(worksheet) is not null;
        return choosesOne
            ? [ReadOne(path, parsed)]
            : [.. BookFiles.Read(InputFile.Read(path), path).Select(book => GridFileOnDisk.Embed(book, path))];
    }

    public BookInFile ReadOne(string path, ParseResult parsed) => GridFileOnDisk.Embed(ReadChosen(path, parsed), path);

    private BookInFile ReadChosen(string path, ParseResult parsed)
    {
        var worksheetName = parsed.Get(worksheet);
        if (instrument.AreGiven(parsed))
        {
            if (worksheetName is not null)
            {
                throw new RefusalException("An instrument's file has no --sheet.");
            }

            return InstrumentFiles.Read(InputFile.ReadNamed(path), instrument.ReadCompanions(parsed));
        }

        var books = BookFiles.Find(InputFile.Read(path), path);
        var book = worksheetName is null ? OnlyBook(books, path) : BookOn(worksheetName, books, path);
        return book.Read();
    }

    private static UnreadBook OnlyBook(IReadOnlyList<UnreadBook> books, string path)
    {
        if (books.Count > 1)
        {
            throw new RefusalException(
                $"{path}: the workbook holds {books.Count} sessions; choose one with --sheet.{ListWorksheets(books)}");
        }

        return books[0];
    }

    private static UnreadBook BookOn(string worksheetName, IReadOnlyList<UnreadBook> books, string path) =>
        books.FirstOrDefault(book => Names.Same(book.Tab, worksheetName))
        ?? throw new RefusalException(
            $"{path}: no sheet '{Spelling.Quotable(worksheetName)}' holds a book.{ListWorksheets(books)}");

    private static string ListWorksheets(IReadOnlyList<UnreadBook> books) =>
        books[0].Tab is null ? "" : $" Its sessions are: {string.Join(", ", books.Select(book => book.Tab))}.";
}
