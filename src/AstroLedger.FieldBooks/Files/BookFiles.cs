using AstroLedger.FieldBooks.Tables;
using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.Reduction.Books;

namespace AstroLedger.FieldBooks.Files;

/// <summary>Reads field books from text files and workbooks.</summary>
public static class BookFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".xlsm", ".xls"];

    /// <summary>Whether a file that was found in a folder is named as a field book.</summary>
    public static bool IsBook(string fileName)
    {
        var name = Path.GetFileName(fileName);
        var isHidden = name.StartsWith('.');
        var isOfficeLock = name.StartsWith("~$", StringComparison.Ordinal);
        return !isHidden && !isOfficeLock && Extensions.Contains(Path.GetExtension(name).ToLowerInvariant());
    }

    /// <summary>The sessions in a file: one, or one for each worksheet of a workbook that holds a book.</summary>
    /// <exception cref="BookException">The file as a whole cannot be read.</exception>
    public static IReadOnlyList<UnreadBook> Find(byte[] content, string fileName)
    {
        if (InstrumentFiles.Recognises(content))
        {
            const string Message = "This is an instrument's file, which says nothing of the method, the site or the "
                + "clock. Give them in a header (--header FILE or --key NAME=VALUE).";
            throw new BookException([new Problem(null, Message) { Field = InstrumentFiles.HeaderField }], fileName);
        }

        var worksheets = WorksheetFile.Read(content, fileName);
        var withBooks = worksheets.Count > 1 ? worksheets.Where(BookReader.HoldsBook).ToList() : [];
        if (withBooks.Count == 0)
        {
            return [new UnreadBook(worksheets[0])];
        }

        foreach (var other in worksheets.Except(withBooks))
        {
            withBooks[0].Findings.Note("sheet-passed-over", [], $"{other.Name} holds no field book.");
        }

        return withBooks.ConvertAll(worksheet => new UnreadBook(worksheet));
    }

    /// <summary>Reads all the sessions that <see cref="Find"/> finds.</summary>
    /// <exception cref="BookException">It holds the problems of all the sessions, each with its place.</exception>
    public static IReadOnlyList<BookInFile> Read(byte[] content, string fileName)
    {
        var unread = Find(content, fileName);
        var books = new List<BookInFile>();
        var problems = new List<Problem>();
        foreach (var book in unread)
        {
            try
            {
                books.Add(book.Read());
            }
            catch (BookException refusal) when (unread.Count > 1)
            {
                problems.AddRange(refusal.Problems.Select(problem => problem with
                {
                    Line = null,
                    Message = $"{book.Name}:{problem.Line ?? 1}: {problem.Message}",
                }));
            }
        }

        BookException.ThrowIfAny(problems);
        return books;
    }
}
