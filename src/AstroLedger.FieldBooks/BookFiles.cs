namespace AstroLedger.FieldBooks;

/// <summary>Reads field books from text files and workbooks.</summary>
public static class BookFiles
{
    /// <summary>Whether a file that was found in a folder is meant as a field book. Hidden files and office locks are not.</summary>
    public static bool IsBook(string fileName) =>
        Path.GetFileName(fileName) is not (['.', ..] or ['~', '$', ..])
        && Path.GetExtension(fileName).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls";

    /// <summary>The sessions in a file: one, or one for each sheet of a workbook. The content tells the format, not the name.</summary>
    /// <exception cref="BookException">The file as a whole cannot be read.</exception>
    public static IReadOnlyList<UnreadBook> Find(byte[] content, string fileName)
    {
        if (InstrumentFiles.Recognises(content))
        {
            throw new BookException(line: null, InstrumentFiles.NeedsHeader).In(fileName);
        }

        var sheets = Sheet.AllIn(content, fileName);
        var sessions = sheets.Count > 1 ? sheets.Where(BookReader.HoldsABook).ToList() : [];
        foreach (var other in sessions.Count > 0 ? sheets.Except(sessions) : [])
        {
            sessions[0].Margin.Note("sheet-passed-over", [], $"{other.Name} holds no field book.");
        }

        return sessions.Count == 0 ? [new(sheets[0])] : sessions.ConvertAll(sheet => new UnreadBook(sheet));
    }

    /// <summary>All that <see cref="Find"/> finds.</summary>
    /// <exception cref="BookException">With the problems of all of them, placed in the file.</exception>
    public static IReadOnlyList<BookInFile> Read(byte[] content, string fileName)
    {
        var (found, books, problems) = (Find(content, fileName), new List<BookInFile>(), new List<Problem>());
        foreach (var book in found)
        {
            try
            {
                books.Add(book.Read());
            }
            catch (BookException refusal) when (found.Count > 1)
            {
                problems.AddRange(refusal.Problems.Select(one => new Problem(null, $"{book.Name}:{one.Line ?? 1}: {one.Message}")));
            }
        }

        BookException.ThrowIfAny(problems);
        return books;
    }
}

/// <summary>One session of a file. A fault in it keeps no other from being read.</summary>
public sealed class UnreadBook
{
    private readonly Sheet sheet;

    internal UnreadBook(Sheet sheet) => this.sheet = sheet;

    /// <inheritdoc cref="BookInFile.Name"/>
    public string Name => sheet.Name;

    /// <summary>Its sheet, where it is in a workbook.</summary>
    public string? Tab => sheet.Tab;

    /// <exception cref="BookException">With all of its problems, placed in the file.</exception>
    public BookInFile Read() => BookReader.Read(sheet);
}
